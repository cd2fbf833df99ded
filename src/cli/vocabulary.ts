import { readCodePages, type CodePages } from '../module-wbxml/index.ts';
import { readVocabulary } from '../wbxml/options.ts';
import { convertFile } from './convert.ts';
import { CommandError, STATUS, type Io } from './io.ts';

export interface VocabularyFlags {
  readonly lang?: string;
  /** The name of a file. */
  readonly codepages?: string;
  readonly charset?: string;
  readonly header?: boolean;
}

export interface Vocabulary {
  /** For the library's `decode` and `encodeXml`. */
  readonly options: {
    language?: string;
    codepages?: CodePages;
    charset?: string;
    overrideCharset?: boolean;
    header?: boolean;
  };
  readonly codepagesText?: string;
}

/** What the flags name. Null, after reporting why, if the code pages have an error. */
export async function loadVocabulary(io: Io, flags: VocabularyFlags): Promise<Vocabulary | null> {
  const { lang: language, charset, header } = flags;
  const options = { language, charset, overrideCharset: charset !== undefined, header };
  const [wrongName] = readVocabulary(options).diagnostics;
  if (wrongName) throw new CommandError(wrongName.message, STATUS.wrongCall);
  if (flags.codepages === undefined) return { options };

  const read = await convertFile(io, flags.codepages, 'json', readCodePages);
  if (!read?.result.codepages) return null;
  const { codepages } = read.result;
  return { options: { ...options, codepages }, codepagesText: read.original.text };
}
