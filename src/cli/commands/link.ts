import { parse } from 'node:path';
import { type Diagnostic, unplaced } from '../../base/diagnostic.ts';
import { grouped } from '../../base/wording.ts';
import { redact } from '../../capture/redact/redact.ts';
import { contentOf, MODULE_FORMATS, read } from '../../convert/convert.ts';
import { Input } from '../../convert/input.ts';
import { LONG_LINK, isLocalAddress } from '../../permalink/address.ts';
import { createLink, type Capture, type SharedModule } from '../../permalink/index.ts';
import { CAPTURE_VIEWS, MODULE_VIEWS } from '../../permalink/state.ts';
import { openCapture, reportOn, type CaptureFlags } from '../capture.ts';
import { isStandardInput, nameOf, readFile } from '../input.ts';
import { CommandError, STATUS, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';
import { report, reportUnplaced } from '../report.ts';
import { loadVocabulary } from '../vocabulary.ts';

interface Options extends CaptureFlags {
  readonly base: string;
  readonly view?: string;
}

const CAPTURE_FLAGS = ['lang', 'codepages', 'form', 'offset'] as const;

export async function run(io: Io, file: string, options: Options): Promise<Status> {
  const content = await readFile(io, file, 'wbxmlSize');
  const input = content && new Input(content, { name: file });
  const shared =
    input && contentOf(input) !== 'capture'
      ? await readModule(io, file, input, options)
      : await readCapture(io, file, content, options);
  if (!shared) return STATUS.failed;

  const name = isStandardInput(file) ? undefined : parse(file).name;
  const { link, diagnostics } = createLink({ ...shared, name }, options.base);
  const badBase = diagnostics.find(({ rule }) => rule === 'bad-base');
  if (badBase) throw new CommandError(`--base: ${badBase.message}`, STATUS.wrongCall);
  if (link === null) return reportUnplaced(io, nameOf(file), diagnostics);

  await print(io, [link, '\n']);
  return reportUnplaced(io, nameOf(file), [...diagnostics, ...advice(link, options.base)]);
}

/** Whatever the page opens as a module. OboXML need not compile. */
async function readModule(
  io: Io,
  file: string,
  input: Input,
  options: Options,
): Promise<SharedModule | null> {
  const flag = CAPTURE_FLAGS.find((name) => options[name] !== undefined);
  if (flag) throw new CommandError(`--${flag} is for captures, not modules.`, STATUS.wrongCall);
  const view = viewAmong(MODULE_VIEWS, options.view) ?? 'json';

  const reading = await read(input, MODULE_FORMATS);
  const diagnostics = 'diagnostics' in reading ? reading.diagnostics : [];
  // The losses of an import are placed in the module that it made, which is no file.
  if ('imported' in reading) reportUnplaced(io, nameOf(file), diagnostics);
  else report(io, { name: nameOf(file), text: input.decoded.text }, diagnostics);
  return reading.kind === 'module' ? { kind: 'module', source: reading.source, view } : null;
}

async function readCapture(
  io: Io,
  file: string,
  content: Uint8Array | null,
  options: Options,
): Promise<Capture | null> {
  const view = viewAmong(CAPTURE_VIEWS, options.view);
  const vocabulary = await loadVocabulary(io, options);
  const capture = vocabulary && openCapture(io, file, content, options);
  if (!content || !vocabulary || !capture) return null;
  const inTheWay = [capture, ...capture.messages].flatMap(({ diagnostics }) => diagnostics);
  const isFaulty = reportOn(io, file, capture, inTheWay) === STATUS.failed;
  if (isFaulty && !capture.messages.some(({ bytes }) => bytes)) return null;

  const { found } = redact(capture.messages, vocabulary.options);
  if (found) {
    const message = `This link holds private data: ${found}. For one without it, link the output of "draftwire redact".`;
    reportUnplaced(io, nameOf(file), [unplaced('private-data', 'warning', message)]);
  }

  const { lang: language, form, offset } = options;
  const codepages = vocabulary.codepagesText;
  return {
    kind: 'capture',
    input: capture.text ?? content,
    language,
    codepages,
    form,
    offset,
    view,
  };
}

function viewAmong<View extends string>(views: readonly View[], wanted?: string): View | undefined {
  const view = views.find((each) => each === wanted);
  if (view === wanted) return view;
  throw new CommandError(`The views of this file are ${views.join(', ')}.`, STATUS.wrongCall);
}

function advice(link: string, base: string): Diagnostic[] {
  const notes: Diagnostic[] = [];
  const note = (rule: string, message: string): number =>
    notes.push(unplaced(rule, 'info', message));
  if (link.length > LONG_LINK) {
    const length = grouped(link.length);
    note('long-link', `Some chat tools cut a link of ${length} characters. The file is safer.`);
  }
  if (isLocalAddress(base)) {
    note('local-link', `This opens only where Draftwire runs at ${base}. See --base.`);
  }
  return notes;
}
