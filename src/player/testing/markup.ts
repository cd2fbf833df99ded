// Short ways to write the OboXML of a test.

export const moduleOf = (pages: string, rest = '') =>
  `<ObojoboDraftDoc><Module title="Tides"><Content>${pages}</Content>${rest}</Module></ObojoboDraftDoc>`;

export const pageOf = (body: string) => moduleOf(`<Page>${body}</Page>`);

/** Each action is its type, followed by the attributes of its value: `nav:goto id="b"`. */
export function on(triggers: Record<string, string[]>) {
  const action = (written: string) => {
    const [type, ...value] = written.split(' ');
    return `<action type="${type}"><value ${value.join(' ')}/></action>`;
  };
  const each = Object.entries(triggers).map(
    ([type, actions]) =>
      `<trigger type="${type}"><actions>${actions.map(action).join('')}</actions></trigger>`,
  );
  return `<triggers>${each.join('')}</triggers>`;
}

export const button = (label: string, ...actions: string[]) =>
  `<ActionButton label="${label}">${on({ onClick: actions })}</ActionButton>`;

/** A choice whose text begins with "right" scores 100. */
export function multipleChoice(prompt: string, choices: string[], question = '', inputs = '') {
  const each = choices.map(
    (text) => `<MCChoice score="${text.startsWith('right') ? 100 : 0}">
      <MCAnswer><p>${text}</p></MCAnswer><MCFeedback><p>About ${text}.</p></MCFeedback>
    </MCChoice>`,
  );
  return `<Question ${question}><p>${prompt}</p>
    <MCAssessment ${inputs}>${each.join('')}</MCAssessment>
    <solution><Page><p>Worked solution</p></Page></solution>
  </Question>`;
}

export const numeric = (answer: string, question = '') => `<Question ${question}><p>How far?</p>
  <NumericAssessment>
    <units><textGroup><t>km</t></textGroup></units>
    <NumericChoice score="100"><NumericAnswer ${answer}/></NumericChoice>
    <NumericChoice score="0">
      <NumericAnswer answer="7"/><NumericFeedback><p>A common slip.</p></NumericFeedback>
    </NumericChoice>
  </NumericAssessment>
</Question>`;
