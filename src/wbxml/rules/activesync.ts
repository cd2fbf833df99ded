import { BASE64 } from './formats.ts';
import type { LanguageRules } from './rules.ts';

/** The elements that hold binary data, with the pages on which they do. */
const BINARY = new Map([
  ['ConversationId', [15, 20, 22]],
  ['ConversationIndex', [22]],
  ['Content', [17]],
  ['Data', [10, 16]],
]);

/** A whole e-mail message: it reads as text, but servers take it only as opaque data. */
const MIME = { page: 21, token: 0x10 };

export const airSyncRules: LanguageRules = {
  elementFormat: (tag) => (BINARY.get(tag.name)?.includes(tag.page) ? BASE64 : undefined),
  keepsCrLf: ({ name }) => /^MIME(Data)?$/i.test(name),
  writeText(writer, text, { page, token }) {
    const { charset, version } = writer.settings;
    const isMime = page === MIME.page && token === MIME.token;
    if (isMime && version !== '1.0' && writer.canHold(text)) writer.opaque(charset.encode(text));
    else writer.text(text);
  },
};

export const activeSyncRules: LanguageRules = { ...airSyncRules, isBare: true };
