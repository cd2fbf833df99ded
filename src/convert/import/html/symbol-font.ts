// In the Symbol font, the codes of Latin letters and accents draw Greek and mathematics.

const TYPED = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ£¥«¬®³´µ¶·¸¹º»ÅÇÈÎÖÛÞ-';
const DRAWN = 'αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≤∞↔←→≥×∝∂•÷≠≡≈⊕∩∪∈√⇔⇒−';

/** Word also stores these codes moved into the private use area. */
const PRIVATE_AREA = 0xf000;

export function fromSymbolFont(text: string): string {
  return text
    .replaceAll(/[\uF020-\uF0FF]/g, (code) =>
      String.fromCharCode(code.charCodeAt(0) - PRIVATE_AREA),
    )
    .replaceAll(/\S/g, (typed) => DRAWN[TYPED.indexOf(typed)] ?? typed);
}
