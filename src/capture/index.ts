export type { Diagnostic } from '../base/diagnostic.ts';
export type { Message } from './message.ts';
export { readMessages } from './read-messages.ts';
