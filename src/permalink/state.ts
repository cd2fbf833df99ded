export const MODULE_VIEWS = ['json', 'preview', 'lesson'] as const;
export const CAPTURE_VIEWS = ['tree', 'xml', 'object', 'tokens'] as const;

/** A module for the Author workspace. */
export interface SharedModule {
  readonly kind: 'module';
  /** The OboXML, exactly as typed. It need not compile. */
  readonly source: string;
  readonly name?: string;
  /** `lesson` is the preview, filling the window. */
  readonly view?: (typeof MODULE_VIEWS)[number];
}

/** WBXML for the Inspect workspace. */
export interface Capture {
  readonly kind: 'capture';
  /** The text as pasted, or the bytes of a file. */
  readonly input: string | Uint8Array;
  readonly name?: string;
  /** A language id. Without one the language is detected. */
  readonly language?: string;
  /** The user's own code pages, as JSON text. */
  readonly codepages?: string;
  /** The form to read the text in. Without one it is recognised. */
  readonly form?: string;
  /** The byte at which the WBXML starts. */
  readonly offset?: number;
  /** The charset to read bodies in, whatever their headers name. */
  readonly charset?: string;
  /** False if the body has no header, and so needs a `language` or `codepages`. */
  readonly header?: false;
  /** The selected one of several messages, from 1. */
  readonly message?: number;
  readonly view?: (typeof CAPTURE_VIEWS)[number];
}

/** What a link holds. */
export type Shared = SharedModule | Capture;
