export type { Diagnostic } from '../base/diagnostic.ts';
export { DEFAULT_BASE, isPermalink } from './address.ts';
export { createLink } from './create-link.ts';
export { readLink } from './read-link.ts';
export type { Capture, Shared, SharedModule } from './state.ts';
