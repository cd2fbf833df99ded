// The unit after a typed number. Only known ones count: "3 million" and "2 x" are not 3 and 2.

const SYMBOL = String.raw`(?:[GMkdcmµμn]?(?:m|g|s|[lL]|N|J|W|V|A|Pa|Hz|Ω|mol|cal|eV)|K|M|°\s?[CF]|min|h|atm|mph|ft|lbs?|oz)`;
const POWER = String.raw`(?:\^?-?[1-4]|⁻?[¹²³])?`;
/** "km", "m/s^2" or "N·m". */
const SYMBOLS = `${SYMBOL}${POWER}(?:[/·]${SYMBOL}${POWER}){0,3}`;
const NAME =
  '(?:(?:kilo|centi|milli)?(?:met(?:er|re)|lit(?:er|re)|gram|second|joule|watt|volt)|newton|ohm|mole|degree|minute|hour|day|week|month|year|mile|pound|dollar)s?|feet|inches|percent';

/** Letters need their space, since "2m" may be algebra and "1990s" is a decade. */
const UNIT = new RegExp(String.raw`(?<=\d)(?: (${SYMBOLS}|${NAME})|(°[CF]?)| ?(%))$`);

/** A key's number, and its unit if it has one. */
export function splitUnit(key: string): { amount: string; unit?: string } {
  const [whole = '', word, degrees, percent] = UNIT.exec(key) ?? [];
  // After a margin, a percent sign is the margin's.
  if (whole === '' || (percent && /\+\/?-|±/.test(key))) return { amount: key };
  return { amount: key.slice(0, -whole.length), unit: word ?? degrees ?? percent };
}
