// Small exports, in the shapes that other programs write.

export const material = (html: string) =>
  `<material><mattext texttype="text/html"><![CDATA[${html}]]></mattext></material>`;

export function qtiItem(prompt: string, right = 'b', ident = prompt) {
  const label = (name: string) =>
    `<response_label ident="${name}">${material(name)}</response_label>`;
  return `<item ident="${ident.replace(/\W/g, '')}" title="Question"><presentation>${material(prompt)}
    <response_lid ident="r" rcardinality="Single"><render_choice>${label('a')}${label('b')}</render_choice></response_lid>
    </presentation><resprocessing>
    <respcondition><conditionvar><varequal respident="r">a</varequal></conditionvar><displayfeedback linkrefid="a_fb"/></respcondition>
    <respcondition><conditionvar><varequal respident="r">${right}</varequal></conditionvar><setvar>100</setvar></respcondition>
    </resprocessing><itemfeedback ident="a_fb">${material('Not a')}</itemfeedback></item>`;
}

export const qtiQuiz = (items: string, ident = 'one') =>
  `<questestinterop><assessment ident="${ident}" title="Quiz ${ident}"><section>${items}</section></assessment></questestinterop>`;

export const QTI_2 = `<q:assessmentItem xmlns:q="urn:qti" title="Pick">
  <q:responseDeclaration identifier="R" cardinality="single"><q:correctResponse><q:value>B</q:value></q:correctResponse></q:responseDeclaration>
  <q:itemBody><q:p/><q:rubricBlock view="scorer">It is b</q:rubricBlock>
    <q:choiceInteraction responseIdentifier="R" shuffle="true"><q:prompt>Pick</q:prompt>
      <q:simpleChoice identifier="A">a<q:feedbackInline identifier="A">Not a</q:feedbackInline></q:simpleChoice>
      <q:simpleChoice identifier="B" fixed="true">b</q:simpleChoice>
    </q:choiceInteraction></q:itemBody>
  <q:modalFeedback identifier="correct">Good</q:modalFeedback>
</q:assessmentItem>`;

export const moodleQuestion = (prompt: string, fractions = [0, 100], rest = '') =>
  `<question type="multichoice"><questiontext format="html"><text><![CDATA[${prompt}]]></text></questiontext>
  ${fractions.map((fraction, index) => `<answer fraction="${fraction}"><text>${'abc'[index]}</text></answer>`).join('')}
  ${rest}</question>`;

export const EDX = `<problem display_name="Ice" max_attempts="2"><p>Think of ice.</p>
  <div><optionresponse><label>It is</label><optioninput options="('hot','cold')" correct="cold"/></optionresponse></div>
  <solution><p>Touch it&period;</p></solution>
  <script type="loncapa/python">z = 3</script>
  <numericalresponse answer="$z"><label>What is z?</label><formulaequationinput/></numericalresponse>
  <choiceresponse><label>Tick</label><checkboxgroup>
    <choice correct="true">a<choicehint selected="true">Yes</choicehint></choice><choice correct="false">b</choice>
  </checkboxgroup></choiceresponse>
</problem>`;
