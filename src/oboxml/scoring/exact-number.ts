import { Decimal } from 'decimal.js';
import { quote } from '../../base/wording.ts';
import { accept, refuse, type Parsed } from './parsed.ts';

const MAX_LENGTH = 300;
const MAX_EXPONENT = 1e12;

// The precision holds any product of the numbers that we read, so only a difference between numbers
// of vastly different size is ever rounded. That rounds away from zero, which keeps a comparison
// with a tolerance exact and never spells out the billion digits of 1e999999999 - 1.
const Exact = Decimal.clone({ precision: 10 * MAX_LENGTH, rounding: Decimal.ROUND_UP });

/** Obojobo rounds a quotient, and a percentage's tolerance, to this many decimal places. */
const PLACES = 20;
const NEARNESS = new Exact('0.000001');
/** Every number is near to a fraction with a smaller denominator than this. */
const LARGEST_DENOMINATOR = 1e6;

export interface ExactNumber {
  readonly value: Decimal;
  /** In lowest terms, if it was written as a fraction. */
  readonly fraction?: { readonly numerator: bigint; readonly denominator: bigint };
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;
const FRACTION = /^([+-]?\d+)\/(\d+)$/;
/** `1.5e3`, `1.5ee3`, `1.5x10^3`, `1.5*10^3` or `1.5'3`. */
const SCIENTIFIC = /^([+-]?\d+(?:\.\d+)?)(?:ee?|[x*]10\^|')([+-]?\d+)$/;
const OCTAL_OR_BINARY = /^(0o[0-7]+|0b[01]+)$/;
const HEXADECIMAL = /^(?:0x|#|\$)?([\da-fA-F]+)$/;

export function exactValue(decimal: string): Decimal {
  return new Exact(decimal);
}

export function toObojoboPlaces(value: Decimal): Decimal {
  return value.toDecimalPlaces(PLACES, Decimal.ROUND_HALF_UP);
}

/** Reads a decimal, a fraction, or a scientific, hexadecimal, octal or binary number. */
export function parseExactNumber(text: string): Parsed<ExactNumber> {
  if (text.length > MAX_LENGTH) return refuse(`A number may have up to ${MAX_LENGTH} characters.`);
  if (DECIMAL.test(text)) return accept({ value: new Exact(text) });

  const [, numerator, denominator] = FRACTION.exec(text) ?? [];
  if (numerator && denominator) {
    if (Number(denominator) === 0) return refuse(`${quote(text)} divides by zero.`);
    return accept(fractionOf(BigInt(numerator), BigInt(denominator)));
  }

  const [, digits, exponent] = SCIENTIFIC.exec(text) ?? [];
  if (digits && exponent) {
    if (Math.abs(Number(exponent)) >= MAX_EXPONENT) {
      return refuse(`The exponent of ${quote(text)} is too large. It may have up to 12 digits.`);
    }
    return accept({ value: new Exact(`${digits}e${exponent}`) });
  }

  // Last, because the bare form also fits 12 and 1e3.
  const [, hexDigits] = HEXADECIMAL.exec(text) ?? [];
  const prefixed = OCTAL_OR_BINARY.test(text) ? text : hexDigits && `0x${hexDigits}`;
  if (!prefixed) {
    return refuse(
      `${quote(text)} is not a number. Write one such as 4, -0.5, 1/3 or 1.5e3, without units.`,
    );
  }
  if (Number.isSafeInteger(Number(prefixed))) return accept({ value: new Exact(prefixed) });
  return refuse(`${quote(text)} is too large to write in this base. Write it as a decimal.`);
}

function fractionOf(numerator: bigint, denominator: bigint): ExactNumber {
  const { divisor } = euclid(numerator, denominator);
  return {
    value: toObojoboPlaces(quotient(numerator, denominator)),
    fraction: { numerator: numerator / divisor, denominator: denominator / divisor },
  };
}

function quotient(numerator: bigint, denominator: bigint): Decimal {
  return new Exact(String(numerator)).dividedBy(String(denominator));
}

/** The greatest common divisor, and what `a` is multiplied by to give it, modulo a positive `b`. */
function euclid(a: bigint, b: bigint): { divisor: bigint; factor: bigint } {
  let [divisor, rest, factor, nextFactor] = [b, ((a % b) + b) % b, 0n, 1n];
  while (rest > 0n) {
    [factor, nextFactor] = [nextFactor, factor - (divisor / rest) * nextFactor];
    [divisor, rest] = [rest, divisor % rest];
  }
  return { divisor, factor: (factor + b) % b };
}

/** Whether a fraction is the one with the smallest denominator that lies near to `value`. */
function isSimplestFor({ fraction }: ExactNumber, value: Decimal): boolean {
  if (!fraction || fraction.denominator > LARGEST_DENOMINATOR) return false;
  const isNear = (numerator: bigint, denominator: bigint): boolean =>
    isWithin(
      value.times(String(denominator)),
      exactValue(String(numerator)),
      NEARNESS.times(String(denominator)),
    );
  const { numerator, denominator } = fraction;
  if (!isNear(numerator, denominator)) return false;
  if (denominator === 1n) return true;

  // No simpler fraction lies between it and its two neighbours in the Farey sequence.
  const leftDenominator = euclid(numerator, denominator).factor;
  const leftNumerator = (numerator * leftDenominator - 1n) / denominator;
  return (
    !isNear(leftNumerator, leftDenominator) &&
    !isNear(numerator - leftNumerator, denominator - leftDenominator)
  );
}

/** Obojobo's equality, under which 1/3 equals 0.333333, and 1/1024 does not equal itself. */
export function isEqual(a: ExactNumber, b: ExactNumber): boolean {
  if (!(a.fraction && b.fraction) && a.value.equals(b.value)) return true;
  return isSimplestFor(a, b.value) || isSimplestFor(b, a.value);
}

export function isWithin(a: Decimal, b: Decimal, tolerance: Decimal): boolean {
  return a.minus(b).abs().lessThanOrEqualTo(tolerance);
}

/** Adds scores as the decimals that they are written as, so that 0.1 and 0.2 make 0.3. */
export function exactSum(terms: readonly number[]): number {
  return terms.reduce((sum, term) => sum.plus(term), new Exact(0)).toNumber();
}

/** A number in any format as a plain decimal. Other text stays as it is. */
export function asDecimal(text: string): string {
  const number = parseExactNumber(text);
  return number.ok && !DECIMAL.test(text) ? number.value.value.toString() : text;
}
