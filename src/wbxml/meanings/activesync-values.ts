import type { Meaning, ValueTable, Words } from './table.ts';
import { WEEKDAYS, explainTimeZone } from './time-zone.ts';

const AGES: Words = {
  0: 'items of any age',
  1: 'the last day',
  2: 'the last 3 days',
  3: 'the last week',
  4: 'the last 2 weeks',
  5: 'the last month',
  6: 'the last 3 months',
  7: 'the last 6 months',
};

const PRESENCE = ['free', 'tentative', 'busy', 'out of office'];
const ANSWERS: Words = { 2: 'tentative', 3: 'accepted', 4: 'declined', 5: 'has not answered' };

/** An element that has the same values in several namespaces. */
function inEach(namespaces: string, name: string): string[] {
  return namespaces.split(' ').map((namespace) => `${namespace}:${name}`);
}

/** A sum of bits, of which the lowest is Sunday. */
function explainDays(value: string): Meaning | undefined {
  const bits = Number(value);
  if (!Number.isInteger(bits) || bits < 1 || bits > 127) return undefined;
  return { kind: 'info', meaning: WEEKDAYS.filter((_, day) => bits & (1 << day)).join(', ') };
}

const MOST_RUNS = 100;

/** A digit for each slot of time. */
function explainFreeBusy(value: string): Meaning | undefined {
  if (/[^0-4]/.test(value)) return undefined;
  const states = [...PRESENCE, 'not known'];
  const counts = states.flatMap((state, digit) => {
    const count = value.split(String(digit)).length - 1;
    return count > 0 ? `${count} ${state}` : [];
  });
  const runs = [...value.matchAll(/0+|1+|2+|3+|4+/g)].slice(0, MOST_RUNS);
  const fields = runs.map(({ 0: run, index }) => ({
    name: run.length === 1 ? `Slot ${index + 1}` : `Slots ${index + 1} to ${index + run.length}`,
    value: states[Number(run[0])] ?? '',
  }));
  return { kind: 'info', meaning: `slots of time: ${counts.join(', ')}`, fields };
}

export const ACTIVESYNC_VALUES: readonly ValueTable[] = [
  {
    elements: ['FolderHierarchy:Type'],
    info: {
      1: "a folder of the user's own",
      2: 'Inbox',
      3: 'Drafts',
      4: 'Deleted Items',
      5: 'Sent Items',
      6: 'Outbox',
      7: 'Tasks',
      8: 'Calendar',
      9: 'Contacts',
      10: 'Notes',
      11: 'Journal',
      12: "a mail folder of the user's own",
      13: "a calendar of the user's own",
      14: "a contacts folder of the user's own",
      15: "a tasks folder of the user's own",
      16: "a journal of the user's own",
      17: "a notes folder of the user's own",
      18: 'a folder of no known type',
      19: 'the cache of recipients',
    },
  },
  {
    elements: ['AirSyncBase:Type', 'AirSyncBase:NativeBodyType'],
    info: { 1: 'plain text', 2: 'HTML', 3: 'RTF', 4: 'MIME' },
  },
  {
    elements: ['AirSyncBase:Method'],
    info: { 1: 'an attached file', 5: 'an attached message', 6: 'an OLE object' },
  },
  { elements: ['AirSync:FilterType'], info: { ...AGES, 8: 'tasks that are not complete' } },
  { elements: ['Provision:MaxCalendarAgeFilter', 'Provision:MaxEmailAgeFilter'], info: AGES },
  {
    elements: ['AirSync:Conflict'],
    info: ["in a conflict, keep the device's item", "in a conflict, keep the server's item"],
  },
  {
    elements: ['AirSync:MIMESupport'],
    info: ['send no mail as MIME', 'send only S/MIME mail as MIME', 'send all mail as MIME'],
  },
  {
    elements: ['AirSync:MIMETruncation'],
    info: [
      'leave out the body',
      ...['4,096', '5,120', '7,168', '10,240', '20,480', '51,200', '102,400'].map(
        (length) => `at most ${length} characters`,
      ),
      'the whole message',
    ],
  },
  { elements: inEach('Calendar Email', 'BusyStatus'), info: [...PRESENCE, 'working elsewhere'] },
  {
    elements: inEach('Calendar Email Tasks', 'Sensitivity'),
    info: ['normal', 'personal', 'private', 'confidential'],
  },
  { elements: inEach('Email Tasks', 'Importance'), info: ['low', 'normal', 'high'] },
  {
    elements: inEach('Calendar Email Tasks', 'Type'),
    parent: 'Recurrence',
    info: {
      0: 'repeats daily',
      1: 'repeats weekly',
      2: 'repeats monthly',
      3: 'repeats monthly, by the day of the week',
      5: 'repeats yearly',
      6: 'repeats yearly, by the day of the week',
    },
  },
  {
    elements: inEach('Calendar Email Tasks', 'DayOfWeek'),
    info: { 62: 'Monday to Friday', 127: 'any day; with WeekOfMonth 5, the last of the month' },
    explain: explainDays,
  },
  {
    elements: inEach('Calendar Email Tasks', 'WeekOfMonth'),
    info: { 1: 'first week', 2: 'second week', 3: 'third week', 4: 'fourth week', 5: 'last week' },
  },
  { elements: inEach('Calendar Email2 Tasks', 'FirstDayOfWeek'), info: WEEKDAYS },
  {
    elements: inEach('Calendar Email2 Tasks', 'CalendarType'),
    info: {
      0: 'the default calendar',
      1: 'Gregorian',
      2: 'Gregorian (United States)',
      3: 'Japanese imperial',
      4: 'Taiwanese',
      5: 'Korean (Tangun era)',
      6: 'Hijri',
      7: 'Thai',
      8: 'Hebrew',
      9: 'Gregorian (Middle Eastern French)',
      10: 'Gregorian (Arabic)',
      11: 'Gregorian (English transliteration)',
      12: 'Gregorian (French transliteration)',
      14: 'Japanese lunar',
      15: 'Chinese lunar',
      20: 'Korean lunar',
    },
  },
  { elements: ['Calendar:Timezone', 'Email:TimeZone'], explain: explainTimeZone },
  {
    elements: ['Calendar:MeetingStatus'],
    info: {
      0: 'an appointment, with nobody invited',
      1: "the user's own meeting",
      3: "someone else's meeting",
      5: "the user's own meeting, cancelled",
      7: "someone else's meeting, cancelled",
      9: "the user's own meeting",
      11: "someone else's meeting",
      13: "the user's own meeting, cancelled",
      15: "someone else's meeting, cancelled",
    },
  },
  { elements: ['Calendar:AttendeeStatus'], info: { 0: 'the answer is not known', ...ANSWERS } },
  { elements: ['Calendar:ResponseType'], info: { 0: 'none', 1: 'is the organiser', ...ANSWERS } },
  { elements: ['Calendar:AttendeeType'], info: { 1: 'required', 2: 'optional', 3: 'a resource' } },
  {
    elements: ['Email:InstanceType'],
    info: [
      'an appointment that does not recur',
      'a whole series',
      'one occurrence of a series',
      'an exception in a series',
      'an occurrence whose series is absent',
    ],
  },
  {
    elements: ['Email2:LastVerbExecuted'],
    info: ['not known', 'replied to the sender', 'replied to all', 'forwarded'],
  },
  {
    elements: ['Email2:MeetingMessageType'],
    info: [
      'an update without notice, or not stated',
      'the original invitation',
      'a full update',
      'an update for information only',
      'superseded by a newer message',
      "the delegator's own copy",
      'passed to a delegate, and not to be answered',
    ],
  },
  {
    elements: ['MeetingResponse:UserResponse'],
    info: { 1: 'accepts', 2: 'accepts tentatively', 3: 'declines' },
  },
  {
    elements: ['Settings:OofState'],
    info: [
      'no automatic replies',
      'automatic replies',
      'automatic replies from StartTime to EndTime',
    ],
  },
  {
    elements: ['ResolveRecipients:Type'],
    info: { 1: 'from the global address list', 2: "from the user's contacts" },
  },
  {
    elements: ['ResolveRecipients:CertificateRetrieval'],
    info: { 1: 'send no certificates', 2: 'send whole certificates', 3: 'send mini certificates' },
  },
  { elements: ['ResolveRecipients:MergedFreeBusy'], explain: explainFreeBusy },
  { elements: ['Provision:AllowBluetooth'], info: ['forbidden', 'only for hands-free', 'allowed'] },
];
