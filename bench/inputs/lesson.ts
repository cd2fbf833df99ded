import { strToU8, zipSync } from 'fflate';
import { Writer } from './words.ts';

function section(writer: Writer, number: number): string {
  const words = (count: number): string => writer.words(count);
  const prose = (): string =>
    `${writer.sentence()} **${words(2)}** ${words(9)}, *${words(2)}* and \`${words(1)}\`.\n${writer.sentence()} ` +
    `See [${words(2)}](https://example.org/${number}) for $x_{${number}}^2$.\n${writer.sentence()}`;
  const row = (): string => `| ${words(1)} | ${words(3)} | ${writer.below(1000)} |`;
  return [
    `# ${words(3)} ${number}`,
    prose(),
    prose(),
    `## ${words(4)}`,
    `- ${words(8)}\n- ${words(6)}\n    - ${words(7)}\n- ${words(9)}`,
    prose(),
    `$$\\frac{a + ${number}}{\\sqrt{b}} = \\sum_{i=1}^{n} x_i$$`,
    [row(), '|---|---|---|', row(), row(), row()].join('\n'),
    prose(),
    `\`\`\`\n${words(5)}\n  ${words(6)}\n\`\`\``,
    `1. ${words(9)}\n2. ${words(7)}`,
    prose(),
    '',
  ].join('\n\n');
}

/** A section fills a page in Word. */
export function generateMarkdown(isEnough: (text: string, sections: number) => boolean): string {
  const writer = new Writer();
  let text = '';
  for (let count = 0; !isEnough(text, count); count++) text += section(writer, count + 1);
  return text;
}

/** A quiz as Canvas exports it. */
export function generateQti(questions: number): Uint8Array {
  const writer = new Writer();
  const material = (text: string): string =>
    `<material><mattext texttype="text/html">&lt;p>${text}&lt;/p></mattext></material>`;
  const items = Array.from({ length: questions }, (_item, number) => {
    const choices = [0, 1, 2, 3].map(
      (id) => `<response_label ident="${id}">${material(writer.words(5))}</response_label>`,
    );
    return `<item ident="q${number}" title="Question">
      <presentation>${material(writer.sentence())}
        <response_lid ident="r" rcardinality="Single"><render_choice>${choices.join('')}</render_choice></response_lid>
      </presentation>
      <resprocessing><respcondition>
        <conditionvar><varequal respident="r">${writer.below(4)}</varequal></conditionvar>
        <setvar action="Set" varname="SCORE">100</setvar>
      </respcondition></resprocessing>
    </item>`;
  });
  const quiz = `<questestinterop><assessment title="Quiz"><section>${items.join('')}</section></assessment></questestinterop>`;
  return zipSync({ 'quiz.xml': strToU8(quiz) });
}
