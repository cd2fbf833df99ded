// OboXML as a WBXML language. docs/oboxml-as-wbxml.md describes the format.

import { Language } from '../wbxml/language.ts';
import { toXmlText } from '../wbxml/text.ts';
import { CODE_UNIT } from './notation.ts';
import { oboxml } from './tokens.ts';

/** All that decoding needs. Its XML takes the whole schema, and so is apart, in `xml.ts`. */
export const OBOXML = new Language(oboxml, {
  hasProse: true,
  showString: toXmlText,
  showExtension({ code, operand }) {
    const isUnit = code === CODE_UNIT && typeof operand === 'number' && operand <= 0xffff;
    return isUnit ? String.fromCharCode(operand) : undefined;
  },
});
