import { Decimal } from 'decimal.js';
import { quote } from '../../base/wording.ts';
import { accept, refuse, type Parsed } from './parsed.ts';

const MAX_LENGTH = 300;
const MAX_EXPONENT = 1e12;

// The precision holds any product of the numbers that we read, so only a difference between numbers
// of vastly different size is ever rounded. That rounds away from zero, which keeps a comparison
// with a tolerance exact and never spells out the billion digits of 1e999999999 - 1.
const Exact = Decimal.clone({ precision: 10 * MAX_LENGTH, rounding: Decimal.ROUND_UP });

/** A number as a quotient, so that 1/3 loses nothing. The denominator is positive. */
export interface ExactNumber {
  readonly numerator: Decimal;
  readonly denominator: Decimal;
  /** Whether it was written as a fraction. */
  readonly isFraction: boolean;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;
const FRACTION = /^([+-]?\d+)\/(\d+)$/;
const SCIENTIFIC = /^([+-]?\d+(?:\.\d*)?)(?:ee?|[x*]10\^|')([+-]?\d+)$/;
const OCTAL_OR_BINARY = /^(0o[0-7]+|0b[01]+)$/;
const HEXADECIMAL = /^(?:0x|#|\$)?([\da-fA-F]+)$/;

export function exactNumber(decimal: string): ExactNumber {
  return { numerator: new Exact(decimal), denominator: new Exact(1), isFraction: false };
}

/** Reads a decimal, a fraction, or a scientific, hexadecimal, octal or binary number. */
export function parseExactNumber(text: string): Parsed<ExactNumber> {
  if (text.length > MAX_LENGTH) return refuse(`A number may have up to ${MAX_LENGTH} characters.`);
  if (DECIMAL.test(text) || OCTAL_OR_BINARY.test(text)) return accept(exactNumber(text));

  const [, numerator, denominator] = FRACTION.exec(text) ?? [];
  if (numerator && denominator) {
    if (Number(denominator) === 0) return refuse(`${quote(text)} divides by zero.`);
    return accept({
      numerator: new Exact(numerator),
      denominator: new Exact(denominator),
      isFraction: true,
    });
  }

  const [, digits, exponent] = SCIENTIFIC.exec(text) ?? [];
  if (digits && exponent) {
    if (Math.abs(Number(exponent)) >= MAX_EXPONENT) {
      return refuse(`The exponent of ${quote(text)} is too large. It may have up to 12 digits.`);
    }
    return accept(exactNumber(`${digits}e${exponent}`));
  }

  // Last, because the bare form also fits 12, 1e3 and 0b1.
  const [, hexDigits] = HEXADECIMAL.exec(text) ?? [];
  if (hexDigits) return accept(exactNumber(`0x${hexDigits}`));

  return refuse(
    `${quote(text)} is not a number. Write one such as 4, -0.5, 1/3 or 1.5e3, without units.`,
  );
}

/** Negative if `a` is less than `b`, zero if they are equal, positive otherwise. */
export function compare(a: ExactNumber, b: ExactNumber): number {
  return a.numerator.times(b.denominator).comparedTo(b.numerator.times(a.denominator));
}

/** Whether `a` and `b` are no further apart than the size of `tolerance`. */
export function isWithin(a: ExactNumber, b: ExactNumber, tolerance: ExactNumber): boolean {
  const left = a.numerator.times(b.denominator).times(tolerance.denominator);
  const right = b.numerator.times(a.denominator).times(tolerance.denominator);
  const allowed = tolerance.numerator.times(a.denominator).times(b.denominator);
  return left.minus(right).abs().lessThanOrEqualTo(allowed.abs());
}

export function percentOf(percent: ExactNumber, whole: ExactNumber): ExactNumber {
  return {
    numerator: percent.numerator.times(whole.numerator),
    denominator: percent.denominator.times(whole.denominator).times(100),
    isFraction: false,
  };
}

/** Adds scores as the decimals that they are written as, so that 0.1 and 0.2 make 0.3. */
export function exactSum(terms: readonly number[]): number {
  return terms.reduce((sum, term) => sum.plus(term), new Exact(0)).toNumber();
}
