// `draftwire/convert`

export type { Diagnostic } from '../base/diagnostic.ts';
export { importDocument, type ImportOptions, type ImportResult } from './import-document.ts';
