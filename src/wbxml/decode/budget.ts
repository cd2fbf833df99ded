import { LIMITS } from '../../base/limits.ts';

/** What a document and those nested in it may still use up. */
export class Budget {
  text: number = LIMITS.wbxmlText;
  /** Each costs kilobytes however small it is. Any more are left as opaque data. */
  nestedDocuments = 10_000;
}
