export type { Diagnostic } from '../../base/diagnostic.ts';
export { toBase64 } from '../../base/base64.ts';
export type { Envelope, EnvelopeField } from '../envelopes/envelope.ts';
export { FORM_TITLES, type FormName } from './form-titles.ts';
export { readBytes, type ReadBytesOptions, type ReadBytesResult } from './read-bytes.ts';
export { toCArray, toHex } from './write.ts';
