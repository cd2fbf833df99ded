// What a link to a capture holds, and the file that holds the same.
import { listed } from '../../base/wording.ts';
import type { CopyToShare } from '../../capture/inspect/models.ts';
import type { Capture } from '../../permalink/state.ts';
import type { CaptureState } from '../inspector/capture.ts';

/** All that is in Inspect. After an edit of the XML, that is the new bytes. */
export function originalCapture(state: CaptureState): Capture {
  const { input, name, form, offset, message, codepages, view = 'tree', encoded } = state;
  const { charset, header } = encoded ?? state;
  const language = state.language ?? encoded?.language;
  const source = encoded ? { input: encoded.bytes } : { input, form, offset, message };
  return { kind: 'capture', ...source, name, language, codepages, charset, header, view };
}

export function captureToShare(
  state: CaptureState,
  copy: CopyToShare,
  isRedacted: boolean,
): Capture {
  const original = originalCapture(state);
  const rewritten = { ...original, message: copy.message, form: undefined, offset: undefined };
  if (!isRedacted) return copy.verbatim ? { ...rewritten, input: copy.verbatim } : original;
  // Its bodies have new headers, and a file's name may say whose it is.
  return {
    ...rewritten,
    input: copy.redacted,
    name: 'redacted',
    charset: undefined,
    header: undefined,
  };
}

/** Other programs go by a file's ending. `container` is what the shared input was read as. */
export function extensionOf({ input }: Capture, container: string | undefined): string {
  const named = /pcapng|pcap|HAR|SAZ|mitm/.exec(container ?? '')?.[0].toLowerCase();
  if (named) return named;
  if (typeof input === 'string') return 'txt';
  return container ? 'bin' : 'wbxml';
}

/** The choices that a link holds and a file cannot, as a sentence. Empty if there are none. */
export function describeLeftOut(capture: Capture): string {
  const { codepages, language, charset, header, form, offset } = capture;
  const choices = [
    codepages?.trim() && 'your code pages',
    language && `the language (${language})`,
    charset && `the charset (${charset})`,
    header === false && 'that it has no header',
    form && `the form (${form})`,
    offset && `the start offset (${offset})`,
  ].filter((choice): choice is string => Boolean(choice));
  return choices.length > 0 ? `The file does not hold ${listed(choices, 'or')}.` : '';
}
