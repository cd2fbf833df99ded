// CommonMark, with GitHub's tables and the additions that lessons use.
import MarkdownIt from 'markdown-it';
import { falseTags } from './false-tags.ts';
import { fencedDivs } from './fenced-divs.ts';
import { footnotes } from './footnotes.ts';
import { maths } from './maths.ts';
import { tables } from './tables.ts';
import { attributes } from './attributes.ts';

export function createMarkdown(): InstanceType<typeof MarkdownIt> {
  const markdown = new MarkdownIt({ html: true, linkify: true });
  // "script.sh" and "README.md" are files, though both endings are also countries.
  markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  // The reader of HTML judges addresses, and reports those that it does not keep.
  markdown.validateLink = () => true;
  return markdown
    .use(maths)
    .use(fencedDivs)
    .use(footnotes)
    .use(attributes)
    .use(falseTags)
    .use(tables);
}

const markdown = createMarkdown();

/** Formulas come out as `<math alttext>`, so read the result with `maths: 'none'`. */
export function markdownToHtml(text: string): string {
  return markdown.render(text, {});
}
