import { LIMITS, megabytes } from '../base/limits.ts';

const ASK_AGAIN = 'Ask the sender for the link again, or for the file.';

const FAULTS = {
  'not-a-link': 'This is not a Draftwire link: it has no part that begins with "#dw".',
  'link-cut': `This link was cut short: its end is missing. Chat and mail programs do that to long links. ${ASK_AGAIN}`,
  'link-damaged': `This link is damaged: some of its characters were changed on the way. ${ASK_AGAIN}`,
  'link-newer':
    'This link was made by a newer version of Draftwire. Update Draftwire to open it, or ask the sender for the file.',
  'limit-exceeded': `This link is too large to open: what it holds goes past the limit of ${megabytes(LIMITS.xmlSize)} for a module, or ${megabytes(LIMITS.wbxmlSize)} for a capture.`,
} as const;

/** Why a link cannot be opened. Each is the rule of a diagnostic. */
export type Fault = keyof typeof FAULTS;

export function describeFault(fault: Fault): string {
  return FAULTS[fault];
}
