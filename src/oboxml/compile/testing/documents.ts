export const inRoot = (xml: string) => `<ObojoboDraftDoc>${xml}</ObojoboDraftDoc>`;

export const button = (action: string, value = '') =>
  `<ActionButton label="Go"><triggers><trigger type="onClick"><actions><action type="${action}">${value}</action></actions></trigger></triggers></ActionButton>`;

export const START_BUTTON = button('assessment:startAttempt', '<value id="quiz"/>');

export const choice = (score: number | string, text = `Worth ${score}`) =>
  `<MCChoice score="${score}"><MCAnswer><p>${text}</p></MCAnswer></MCChoice>`;

export const QUESTION = `<Question><p>Which?</p><MCAssessment>${choice(100)}${choice(0)}</MCAssessment></Question>`;

export const edx = (response: string, beside = '', attributes = '') =>
  `<extension type="edX:multipleChoiceQuestion"${attributes}><problem><multiplechoiceresponse>${response}</multiplechoiceresponse>${beside}</problem></extension>`;

export const EDX_CHOICES = '<choicegroup><choice correct="true">Yes</choice></choicegroup>';

/** A module that uses most of the format and raises no diagnostic. */
export const MODULE = `<?xml version="1.0"?>
<ObojoboDraftDoc>
  <Module title="Tides" start="moon">
    <objectives><objective id="o1" label="1">Explain tides</objective></objectives>
    <Content>
      <Page id="moon" title="The moon">
        <h1 align="center">Pull</h1>
        <p>Water <b>rises <i>twice</i></b> a day, by <latex>h^2</latex>.</p>
        <!-- a list -->
        <ol><li>Flood</li><li indent="1">Ebb</li></ol>
        <pre>if high:
\tswim()</pre>
        ${button('nav:goto', '<value id="sun"/>')}
      </Page>
      <Page id="sun">
        <figure><img src="//a.org/sun.png" alt="The sun" size="small"/><figcaption>Sun</figcaption></figure>
        <table><tr><th>Day</th><th>Height</th></tr><tr><td>1</td><td>2 m</td></tr></table>
        <List spacing="moderate">
          <listStyles><type>ordered</type><indents><indent level="0" start="3"/></indents></listStyles>
          <textGroup><t>Neap</t></textGroup>
        </List>
        <MathEquation latex="F = ma" label="1"/>
        <IFrame src="https://example.org/tides" autoload="true"/>
      </Page>
      <Page id="practice">
        <Question>
          <p>How high?</p>
          <NumericAssessment>
            <units><textGroup><t>m</t></textGroup></units>
            <NumericChoice score="100">
              <NumericAnswer requirement="range" start="1" end="2"/>
            </NumericChoice>
          </NumericAssessment>
          <solution><Page><p>Read the table.</p></Page></solution>
        </Question>
        ${edx(`<label>Wet?</label>${EDX_CHOICES.replace('</choice>', '</choice><choice correct="false">No</choice>')}`)}
      </Page>
    </Content>
    <Assessment id="quiz" attempts="3" review="always">
      <Page><p>{{assessment:attemptsRemaining}} left</p>${START_BUTTON}</Page>
      <QuestionBank choose="1" select="random">
        ${QUESTION}
        ${QUESTION.replace('Which', 'What')}
      </QuestionBank>
      <rubric type="pass-fail" passingAttemptScore="70" passedResult="$attempt_score">
        <mods><mod attemptCondition="[2,$last_attempt]" reward="-5"/></mods>
      </rubric>
      <scoreActions>
        <scoreAction for="[0,70)"><Page>${START_BUTTON}</Page></scoreAction>
        <scoreAction for="[70,100]"><Page><p>Passed</p></Page></scoreAction>
      </scoreActions>
    </Assessment>
  </Module>
</ObojoboDraftDoc>
`;

/** Pieces that move a document across the boundaries that the compiler cares about. */
export const FRAGMENTS = [
  ...['Page', 'Question', 'solution', 'extension', 'b', 'pre', 'tr', 'Content'].flatMap((name) => [
    `<${name}>`,
    `</${name}>`,
    `<${name}/>`,
  ]),
  '</Page><Page>',
  '<Page id="sun"><p>New</p></Page>',
  '<table><tr><td>1</td></tr></table>',
  ' id="moon"',
  '<!--',
  '-->',
  '<!-- <Page> -->',
  '<![CDATA[<]]>',
  '<br/>',
  '<?pi?>',
  '<!DOCTYPE x>',
  '&nbsp;',
  '\r\n',
  ' ',
  'x',
  '"',
];
