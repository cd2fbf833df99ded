import { uint16At } from '../../base/bytes.ts';
import { unplaced } from '../../base/diagnostic.ts';
import { bare, type Envelope, type EnvelopeField, type EnvelopeRule } from './envelope.ts';

const CONCATENATION_8 = 0x00;
const PORTS_8 = 0x04;
const PORTS_16 = 0x05;
const CONCATENATION_16 = 0x08;

/** An SMS's user data, which starts with a header: its length, then elements. */
export interface UserData {
  /** The destination's and the source's. */
  readonly ports?: [number, number];
  /** What the parts of one message share. */
  readonly reference: number;
  readonly parts: number;
  readonly part: number;
  readonly data: Uint8Array;
}

export function readUserData(bytes: Uint8Array): UserData | undefined {
  const end = 1 + (bytes[0] ?? 0);
  if (end < 5 || end > bytes.length) return undefined;
  let ports: UserData['ports'];
  let concatenation: number[] = [];
  let position = 1;
  while (position < end) {
    const id = bytes[position];
    const size = bytes[position + 1] ?? 0;
    const start = position + 2;
    position = start + size;
    const value = bytes.subarray(start, position);
    if (id === PORTS_16 && size === 4) ports = [uint16At(value, 0), uint16At(value, 2)];
    if (id === PORTS_8 && size === 2) ports = [value[0] ?? 0, value[1] ?? 0];
    if (id === CONCATENATION_8 && size === 3) concatenation = [...value];
    if (id === CONCATENATION_16 && size === 4) {
      concatenation = [uint16At(value, 0), ...value.subarray(2)];
    }
  }
  const [reference = 0, parts = 1, part = 1] = concatenation;
  if (position !== end || (!ports && concatenation.length === 0)) return undefined;
  return { ports, reference, parts, part, data: bytes.subarray(end) };
}

export function headerEnvelope({ ports }: UserData, ...more: EnvelopeField[]): Envelope {
  const names = ['Destination port', 'Source port'];
  const fields = (ports ?? []).map((port, at) => ({ name: names[at] ?? '', value: String(port) }));
  return { kind: 'sms', label: 'SMS header', fields: [...fields, ...more] };
}

export const smsHeader: EnvelopeRule = {
  matches: (bytes) => readUserData(bytes)?.ports !== undefined,
  open(bytes) {
    const userData = readUserData(bytes);
    if (!userData) return bare(bytes);
    const { parts, part, data } = userData;
    if (parts <= 1) return { ...bare(data), envelopes: [headerEnvelope(userData)] };
    const message = `This SMS is part ${part} of ${parts}. Give all the parts, one on each line, to read the whole push.`;
    return {
      ...bare(data, unplaced('capture-cut', 'warning', message)),
      envelopes: [headerEnvelope(userData, { name: 'Part', value: `${part} of ${parts}` })],
    };
  },
};

/** A whole SMS with 8-bit data and a user data header. */
export interface SmsPdu {
  readonly envelope: Envelope;
  readonly address: string;
  readonly time?: number;
  readonly userData: Uint8Array;
}

export const smsPdu: EnvelopeRule = {
  matches: (bytes) => readSmsPdu(bytes) !== undefined,
  open(bytes) {
    const pdu = readSmsPdu(bytes);
    return pdu ? { ...bare(pdu.userData), envelopes: [pdu.envelope] } : bare(bytes);
  },
};

const LONGEST_PDU = 176;
const LONGEST_ADDRESS = 20;
const TYPE_BITS = 0x03;
const DELIVER = 0;
const SUBMIT = 1;
const HAS_HEADER = 0x40;
const TIME_SIZE = 7;
/** By bits 4 and 3 of a SUBMIT's first byte. */
const VALIDITY_SIZES = [0, 7, 1, 7];
const INTERNATIONAL = 0x91;

/** A modem puts the service centre's address first, and Wireshark does not. */
export function readSmsPdu(bytes: Uint8Array): SmsPdu | undefined {
  if (bytes.length > LONGEST_PDU) return undefined;
  return readTpdu(bytes, 1 + (bytes[0] ?? 0)) ?? readTpdu(bytes, 0);
}

function readTpdu(bytes: Uint8Array, start: number): SmsPdu | undefined {
  const first = bytes[start] ?? 0;
  const type = first & TYPE_BITS;
  const isSubmit = type === SUBMIT;
  if (!(first & HAS_HEADER) || !(isSubmit || type === DELIVER)) return undefined;
  const addressAt = start + (isSubmit ? 2 : 1);
  const digitCount = bytes[addressAt] ?? 0;
  const addressEnd = addressAt + 2 + Math.ceil(digitCount / 2);
  const timeAt = addressEnd + 2;
  const lengthAt = timeAt + (isSubmit ? (VALIDITY_SIZES[(first >> 3) & 3] ?? 0) : TIME_SIZE);
  const reachesEnd = bytes[lengthAt] === bytes.length - lengthAt - 1;
  if (digitCount > LONGEST_ADDRESS || !reachesEnd) return undefined;
  const userData = bytes.subarray(lengthAt + 1);
  if (!isEightBit(bytes[addressEnd + 1] ?? 0) || !readUserData(userData)) return undefined;

  const digits = swappedDigits(bytes.subarray(addressAt + 2, addressEnd)).slice(0, digitCount);
  const address = (bytes[addressAt + 1] === INTERNATIONAL ? '+' : '') + digits;
  const fields = [{ name: isSubmit ? 'To' : 'From', value: address }];
  return {
    envelope: { kind: 'sms', label: isSubmit ? 'SMS-SUBMIT' : 'SMS-DELIVER', fields },
    address,
    time: isSubmit ? undefined : readTime(bytes.subarray(timeAt, lengthAt)),
    userData,
  };
}

/** It has a bit in each of two groups of schemes: the general ones, and those with a message class. */
function isEightBit(codingScheme: number): boolean {
  return (codingScheme & 0x8c) === 0x04 || (codingScheme & 0xf4) === 0xf4;
}

/** Each byte has its first digit in its low half. */
function swappedDigits(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => (byte & 0xf).toString(16) + (byte >> 4).toString(16)).join('');
}

function readTime(bytes: Uint8Array): number | undefined {
  const digits = swappedDigits(bytes.subarray(0, 6));
  const local = Date.parse(digits.replace(/(..)(..)(..)(..)(..)(..)/, '20$1-$2-$3T$4:$5:$6Z'));
  // Its digits are swapped too, and the first has the sign in its top bit.
  const zone = bytes[6] ?? 0;
  const quarterHours = ((zone & 7) * 10 + (zone >> 4)) * (zone & 8 ? -1 : 1);
  return Number.isNaN(local) ? undefined : local - quarterHours * 15 * 60_000;
}
