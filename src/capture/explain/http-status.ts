const STATUSES = new Map([
  [200, 'carried out'],
  [204, 'carried out, with nothing to send'],
  [301, 'moved for good, see Location'],
  [302, 'moved for now, see Location'],
  [304, 'not changed'],
  [400, 'the request is malformed'],
  [401, 'the credentials are missing or wrong'],
  [403, 'access is forbidden'],
  [404, 'nothing is at this URL'],
  [405, 'this method is not allowed here'],
  [407, 'the proxy wants credentials'],
  [408, 'the request took too long to arrive'],
  [413, 'the request is too large'],
  [415, 'the server does not take this content type'],
  [429, 'too many requests, see Retry-After'],
  [449, 'the device must run Provision first'],
  [500, 'the server failed'],
  [501, 'the server does not implement this'],
  [502, 'a proxy could not reach the server'],
  [503, 'the server is unavailable, see Retry-After'],
  [504, 'a proxy gave up waiting for the server'],
]);

const ACTIVESYNC_STATUSES = new Map([
  [200, 'carried out; a Status in the body may still report a failure'],
  [403, 'sync is forbidden for this user or device'],
  [451, 'wrong server, go to X-MS-Location'],
  [456, 'the account is blocked'],
  [457, 'the password has expired'],
  [501, 'the server does not implement this command'],
  [507, 'the mailbox is full'],
]);

const CLASSES = ['not final yet', 'carried out', 'sent elsewhere', 'the request was refused'];

export const isHttpFailure = (status: number): boolean => status >= 400;

export function httpMeaning(status: number, isActiveSync: boolean): string {
  const special = isActiveSync ? ACTIVESYNC_STATUSES.get(status) : undefined;
  return (
    special ?? STATUSES.get(status) ?? CLASSES[Math.floor(status / 100) - 1] ?? 'the server failed'
  );
}
