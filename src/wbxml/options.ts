import { unplaced, type Diagnostic } from '../base/diagnostic.ts';
import { quote } from '../base/wording.ts';
import { findCharset } from './charsets.ts';
import type { Charset } from './charsets.ts';
import { customLanguage } from './code-pages.ts';
import type { CodePages } from './code-pages.ts';
import type { Language } from './language.ts';
import { languageById, languages } from './registry.ts';

export interface VocabularyOptions {
  /** The id of one of `languages`, or 'none'. Without it the language is detected. */
  readonly language?: string;
  /** A vocabulary of your own, used instead of any language. */
  readonly codepages?: CodePages;
  /** The namespace of each of `codepages`. */
  readonly namespaces?: readonly (string | null | undefined)[];
  /** A name such as 'ISO-8859-1', or its MIB number. In decoding, a header that names one wins. */
  readonly charset?: string | number;
}

export interface Vocabulary {
  readonly language?: Language;
  readonly charset?: Charset;
  readonly diagnostics: Diagnostic[];
}

export function optionError(rule: string, message: string): Diagnostic {
  return unplaced(rule, 'error', message);
}

/** Looks up what the options name. One that is wrong gives an error and is left out. */
export function readVocabulary(options: VocabularyOptions): Vocabulary {
  const { language, diagnostics } = readLanguage(options);
  if (options.charset === undefined) return { language, diagnostics };
  const charset = findCharset(options.charset);
  if (!charset) {
    const message = `The charset ${quote(String(options.charset))} is not supported. Use one of the names that TextDecoder takes, such as ISO-8859-1, windows-1251 or GBK.`;
    diagnostics.push(optionError('unknown-charset', message));
  }
  return { language, charset, diagnostics };
}

function readLanguage({ language: id, codepages, namespaces }: VocabularyOptions): Vocabulary {
  if (codepages !== undefined) return customLanguage(codepages, namespaces);
  if (id === undefined) return { diagnostics: [] };
  const language = languageById(id);
  if (language) return { language, diagnostics: [] };
  const ids = languages.map((known) => known.id).join(', ');
  const message = `There is no language ${quote(id)}. Use one of ${ids}, or none.`;
  return { diagnostics: [optionError('unknown-language', message)] };
}
