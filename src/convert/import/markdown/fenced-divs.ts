// Callouts: pandoc's `::: name`, and GitHub's `> [!NOTE]`.
import type { MarkdownIt, StateBlock, StateCore } from 'markdown-it';
import { capitalised } from '../../../base/wording.ts';
import { escapeText } from '../../../xml/escape.ts';
import { INTERRUPTS, lineAt, pushBlock } from './rules.ts';

/** The names that tell a reader something, and so become a label. */
const LABELS =
  /\b(objectives|questions|keypoints|prereq|challenge|exercise|solution|hint|discussion|instructor|example|note|tip|important|warning|caution)\b/i;
const SPELT_OUT: Record<string, string> = { keypoints: 'key points', prereq: 'prerequisites' };

export function fencedDivs(markdown: MarkdownIt): void {
  markdown.block.ruler.before('fence', 'div', fence, INTERRUPTS);
  markdown.core.ruler.after('block', 'alert', labelAlerts);
}

function labelOf(description: string): string {
  const name = LABELS.exec(description)?.[1]?.toLowerCase() ?? '';
  return capitalised(SPELT_OUT[name] ?? name);
}

/** Each fence is a tag, and the reader of HTML pairs them. */
function fence(state: StateBlock, line: number, end: number, isSilent: boolean): boolean {
  const text = lineAt(state, line);
  if (!text.startsWith(':::')) return false;
  if (isSilent) return true;
  state.line = line + 1;

  const description = text.replace(/^:+\s*/, '');
  const next = state.skipEmptyLines(line + 1);
  const hasHeading = next < end && lineAt(state, next).startsWith('#');
  const title =
    /title="([^"]*)"/.exec(description)?.[1] ?? /^\w+ +([^{:]+)$/.exec(description)?.[1];
  const label = title ?? (hasHeading ? '' : labelOf(description));
  pushBlock(state, description ? `<aside><p><b>${escapeText(label)}</b></p>` : '</aside>');
  return true;
}

function labelAlerts({ tokens }: StateCore): void {
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'inline' || tokens[index - 2]?.type !== 'blockquote_open') continue;
    token.content = token.content.replace(
      /^\[!(\w+)\]/,
      (_marker, name: string) => `**${labelOf(name) || name}**<br>`,
    );
  }
}
