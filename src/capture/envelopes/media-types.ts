import { languageByMime } from '../../wbxml/registry.ts';

export const ACTIVESYNC_TYPE = 'application/vnd.ms-sync.wbxml';

/** What pushes often hold instead of WBXML. */
export const OTHER_PUSHES = new Map([
  ['application/vnd.wap.mms-message', 'an MMS notification'],
  ['application/vnd.syncml.notification', 'a DM notification'],
  ['application/vnd.syncml.ds.notification', 'a DS notification'],
  ['application/vnd.wap.sia', 'a session initiation'],
  ['application/vnd.wap.multipart.mixed', 'a multipart body'],
]);

/** Whether a media type is one of those that WBXML is sent as. */
export function isWbxmlType(mimeType = ''): boolean {
  return /wbxml|ms-sync|x-wap-prov|wap\.uaprof/.test(mimeType) || !!languageByMime(mimeType);
}

/** Whether it is binary of another kind, whose first bytes may pass for a WBXML header. */
export function isOtherBinaryType(mimeType = ''): boolean {
  return OTHER_PUSHES.has(mimeType) || /^(?:image|font|audio|video)\//.test(mimeType);
}
