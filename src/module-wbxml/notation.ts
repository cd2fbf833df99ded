// How the language stores what OboXML has and WBXML lacks.

import { Code } from '../wbxml/tokens.ts';

/** The target of the processing instruction that holds each kind of markup that is not a tag. */
export const TARGETS = {
  comment: 'oboxml-comment',
  remark: 'oboxml-remark',
  blankLine: 'oboxml-blank-line',
  cdata: 'oboxml-cdata',
  instruction: 'oboxml-instruction',
  doctype: 'oboxml-doctype',
} as const;

/**
 * EXT_T_0 holds one UTF-16 unit that the dialect allows and XML does not, such as a control
 * character or half a surrogate pair. Decoders refuse or replace those in a string or an entity.
 */
export const CODE_UNIT = Code.ExtensionNumber;
