import { Writer } from './words.ts';

const indented = (xml: string, levels: number): string => xml.replace(/^/gm, '  '.repeat(levels));

function choice(writer: Writer, score: number): string {
  return `<MCChoice score="${score}">
  <MCAnswer>
    <p>${writer.words(5)}</p>
  </MCAnswer>
  <MCFeedback>
    <p>${writer.sentence()}</p>
  </MCFeedback>
</MCChoice>`;
}

function question(writer: Writer, id: string): string {
  const choices = [100, 0, 0].map((score) => choice(writer, score));
  return `<Question id="${id}">
  <p>Which ${writer.words(9)}?</p>
  <MCAssessment responseType="pick-one">
${indented(choices.join('\n'), 2)}
  </MCAssessment>
</Question>`;
}

function page(writer: Writer, number: number): string {
  const item = (): string => `<li>${writer.words(7)}</li>`;
  const row = (): string => `<tr><td>${writer.words(2)}</td><td>${writer.below(900)}</td></tr>`;
  return `<Page id="page-${number}" title="${writer.words(3)}">
  <h1>${writer.words(4)}</h1>
  <p>${writer.sentence()} <b>${writer.words(2)}</b> and <i>${writer.words(2)}</i>. ${writer.sentence()}</p>
  <p>${writer.sentence()} See <a href="https://example.org/${number}">the notes</a> &amp; <latex>v_{${number}}</latex>.</p>
  <MathEquation latex="y = \\frac{${number}}{x^2}" alt="y is ${number} over x squared" />
  <h2>${writer.words(3)}</h2>
  <ul>
    ${[item(), item(), item()].join('\n    ')}
  </ul>
  <figure>
    <img src="https://example.org/figure-${number}.png" size="medium" alt="${writer.words(6)}" />
    <figcaption>${writer.sentence()}</figcaption>
  </figure>
  <table>
    <tr><th>Place</th><th>Value</th></tr>
    ${[row(), row(), row()].join('\n    ')}
  </table>
  <p>${writer.sentence()} ${writer.sentence()} ${writer.sentence()}</p>
${indented(question(writer, `practice-${number}`), 1)}
</Page>`;
}

const START_BUTTON = `<ActionButton label="Start">
  <triggers>
    <trigger type="onClick">
      <actions>
        <action type="assessment:startAttempt">
          <value id="quiz" />
        </action>
      </actions>
    </trigger>
  </triggers>
</ActionButton>`;

function assessment(questions: string[]): string {
  return `<Assessment id="quiz" attempts="3" review="never">
  <Page>
${indented(START_BUTTON, 2)}
  </Page>
  <QuestionBank choose="1" select="random">
${indented(questions.join('\n'), 2)}
  </QuestionBank>
  <scoreActions>
    <scoreAction for="[0,100]">
      <Page>
${indented(START_BUTTON, 4)}
      </Page>
    </scoreAction>
  </scoreActions>
</Assessment>`;
}

/** A module of about `size` characters that raises no diagnostic. A sixth of it is its quiz. */
export function generateModule(size: number): string {
  const writer = new Writer();
  const pages: string[] = [];
  const questions: string[] = [];
  for (let length = assessment([]).length; length < size;) {
    const nextPage = indented(page(writer, pages.length + 1), 3);
    pages.push(nextPage);
    length += nextPage.length;
    if (pages.length % 2 === 0) continue;
    const nextQuestion = question(writer, `quiz-${pages.length}`);
    questions.push(nextQuestion);
    length += indented(nextQuestion, 4).length;
  }
  const xml = `<?xml version="1.0" encoding="utf-8"?>
<ObojoboDraftDoc>
  <Module title="Weather and water">
    <Content>
${pages.join('\n')}
    </Content>
${indented(assessment(questions), 2)}
  </Module>
</ObojoboDraftDoc>
`;
  // One flat string, as a file gives. A concatenation would be joined inside the first measurement.
  return Buffer.from(xml).toString();
}

/** Where a keystroke lands: inside a paragraph of the page in the middle of the module. */
export function typingPlace(source: string): number {
  return source.indexOf('<p>The ', source.indexOf('<h1>', source.length * 0.4)) + '<p>The '.length;
}
