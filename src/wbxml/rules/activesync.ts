import { BASE64 } from './formats.ts';
import type { LanguageRules } from './rules.ts';

/** The elements that hold binary data, with the pages on which they do. */
const BINARY = new Map([
  ['ConversationId', [15, 20, 22]],
  ['ConversationIndex', [22]],
  ['Content', [17]],
  ['Data', [10, 16]],
]);

export const airSyncRules: LanguageRules = {
  elementFormat: (tag) => (BINARY.get(tag.name)?.includes(tag.page) ? BASE64 : undefined),
};

export const activeSyncRules: LanguageRules = { ...airSyncRules, isBare: true };
