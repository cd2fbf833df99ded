// ActiveSync's TimeZone: base64 of 172 little-endian bytes. A bias is what local time lacks to UTC.

import { fromBase64 } from '../../base/base64.ts';
import type { Meaning } from './table.ts';

const SIZE = 172;
const STANDARD_AT = 4;
const DAYLIGHT_AT = 88;
const NAME_SIZE = 64;
const DATE_SIZE = 16;

export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const WEEKS = ['1st', '2nd', '3rd', '4th', 'last'];
const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const NO_DATE = 'an invalid date';

/** Standard time or daylight time. */
interface Season {
  readonly name: string;
  /** Undefined if the clocks never change. */
  readonly start: string | undefined;
  /** In minutes, on top of the zone's. */
  readonly bias: number;
}

export function explainTimeZone(value: string): Meaning {
  const bytes = fromBase64(value);
  if (bytes?.length !== SIZE) {
    const found = bytes ? `has ${bytes.length}` : 'is not base64';
    const warning = `A time zone is ${SIZE} bytes in base64, and this one ${found}.`;
    return { kind: 'info', meaning: 'not a time zone', warning };
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, SIZE);
  const bias = view.getInt32(0, true);
  const standard = readSeason(view, STANDARD_AT);
  const daylight = readSeason(view, DAYLIGHT_AT);
  const fieldsOf = (title: string, season: Season): NonNullable<Meaning['fields']> => [
    { name: `${title} name`, value: season.name || 'none' },
    { name: `${title} time starts`, value: season.start ?? 'never' },
    { name: `${title} bias`, value: describeBias(season.bias, bias + season.bias) },
  ];
  const change =
    standard.start && daylight.start
      ? `daylight time (${offsetOf(bias + daylight.bias)}) from ${daylight.start} to ${standard.start}`
      : 'no daylight time';
  return {
    kind: 'info',
    meaning: `${offsetOf(bias + standard.bias)}; ${change}`,
    fields: [
      { name: 'Bias', value: describeBias(bias, bias) },
      ...fieldsOf('Standard', standard),
      ...fieldsOf('Daylight', daylight),
    ],
    warning: findFault(standard, daylight),
  };
}

function findFault(standard: Season, daylight: Season): string | undefined {
  if (standard.start === NO_DATE || daylight.start === NO_DATE) {
    return 'This time zone changes its clocks on a date that does not exist.';
  }
  if (!standard.start !== !daylight.start) {
    return 'This time zone has a date for only one of its two changes of the clocks.';
  }
  if (daylight.start || daylight.bias === 0) return undefined;
  return `This time zone has a daylight bias of ${daylight.bias} minutes, but no dates on which the clocks change.`;
}

function readSeason(view: DataView, at: number): Season {
  const numbers = (from: number, size: number): number[] =>
    Array.from({ length: size / 2 }, (_, index) => view.getUint16(from + index * 2, true));
  const [name = ''] = String.fromCharCode(...numbers(at, NAME_SIZE)).split('\0');
  const start = describeDate(numbers(at + NAME_SIZE, DATE_SIZE));
  return { name, start, bias: view.getInt32(at + NAME_SIZE + DATE_SIZE, true) };
}

/** Without a year it is a rule for every year, and `day` says which such weekday of the month. */
function describeDate(date: number[]): string | undefined {
  const [year = 0, month = 0, weekday = 0, day = 0, hour = 0, minute = 0] = date;
  if (month === 0) return undefined;
  const isDay = year === 0 ? WEEKS[day - 1] && WEEKDAYS[weekday] : day >= 1 && day <= 31;
  if (!isDay || month > 12 || hour > 23 || minute > 59) return NO_DATE;
  const time = `${twoDigits(hour)}:${twoDigits(minute)}`;
  return year === 0
    ? `the ${WEEKS[day - 1]} ${WEEKDAYS[weekday]} of ${MONTHS[month - 1]} at ${time}`
    : `${day} ${MONTHS[month - 1]} ${year} at ${time}`;
}

function describeBias(own: number, total: number): string {
  return `${own} minutes (${offsetOf(total)})`;
}

function offsetOf(bias: number): string {
  if (bias === 0) return 'UTC';
  const [hours, minutes] = [Math.floor(Math.abs(bias) / 60), Math.abs(bias) % 60];
  return `UTC${bias > 0 ? '-' : '+'}${hours}${minutes === 0 ? '' : `:${twoDigits(minutes)}`}`;
}

function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}
