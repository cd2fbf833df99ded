import { unplaced, type Diagnostic } from '../../base/diagnostic.ts';
import { quote } from '../../base/wording.ts';
import { UTF_8 } from '../charsets.ts';
import { VERSIONS } from '../document.ts';
import type { WbxmlVersion } from '../document.ts';
import type { Language } from '../language.ts';
import { optionError, readVocabulary } from '../options.ts';
import type { Vocabulary, VocabularyOptions } from '../options.ts';
import type { WriterSettings } from './token-writer.ts';

export interface EncodeOptions extends VocabularyOptions {
  /** '1.3' unless given. */
  readonly version?: WbxmlVersion;
  /**
   * Whether repeated strings go into the string table where that saves bytes. Unless given, they do
   * in XML, but not in objects or with `codepages`.
   */
  readonly stringTable?: boolean;
  /** Skips elements that are on no page, with all that they hold. */
  readonly ignoreUnknown?: boolean;
}

export interface EncodeResult {
  /** Null if there is an error. */
  readonly bytes: Uint8Array | null;
  readonly diagnostics: Diagnostic[];
}

/** The options, checked once for any number of documents. */
export type Encoding = Vocabulary &
  Pick<EncodeOptions, 'version' | 'stringTable' | 'ignoreUnknown'>;

export function readEncodeOptions(options: EncodeOptions): Encoding {
  const { version, stringTable, ignoreUnknown } = options;
  const vocabulary = readVocabulary(options);
  if (version !== undefined && !VERSIONS.includes(version)) {
    const message = `There is no WBXML version ${quote(String(version))}. Use one of the strings ${VERSIONS.join(', ')}.`;
    vocabulary.diagnostics.push(optionError('unknown-version', message));
  }
  return { ...vocabulary, version, stringTable, ignoreUnknown };
}

/** Adds a warning to `diagnostics` for a choice that the language or the version cannot record. */
export function writerSettings(
  encoding: Encoding,
  language: Language,
  sharesByDefault: boolean,
  diagnostics: Diagnostic[],
): WriterSettings {
  const { version = '1.3', charset = UTF_8, stringTable = sharesByDefault } = encoding;
  const warn = (message: string): void => {
    diagnostics.push(unplaced('header-option', 'warning', message));
  };
  if (language.rules.isBare) {
    if (version !== '1.3' || charset !== UTF_8) {
      warn(`${language.title} is always WBXML 1.3 in UTF-8, and is written so.`);
    }
    return { language, version: '1.3', charset: UTF_8, sharesStrings: false };
  }
  if (version === '1.0' && charset !== UTF_8) {
    warn(`WBXML 1.0 cannot name its charset. Tell the reader that it is ${charset.name}.`);
  }
  return { language, version, charset, sharesStrings: stringTable };
}
