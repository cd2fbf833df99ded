const FRAMED = /^[|>[;*'"](.*)[|<\]*'"]$|^[|;#](.*)$/;

/**
 * Whether `column` is how a dump shows these bytes as text. White space and letter case do not
 * count, since they seldom survive a ticket or an e-mail, and any sign may stand for a byte that
 * cannot be printed.
 */
export function isTextColumn(column: string, bytes: Uint8Array): boolean {
  const shown = column.replace(/\s/g, '').toLowerCase();
  if (shown === '') return false;
  const visible = bytes.filter((byte) => byte !== 0x20);
  const framed = FRAMED.exec(shown);
  return shows(shown, visible) || (framed !== null && shows(framed[1] ?? framed[2] ?? '', visible));
}

function shows(shown: string, bytes: Uint8Array): boolean {
  if (shown.length !== bytes.length) return false;
  return bytes.every((byte, index) => {
    const character = shown.charAt(index);
    const isPrintable = byte > 0x20 && byte < 0x7f;
    if (isPrintable) return character === String.fromCharCode(byte).toLowerCase();
    return !/[\da-z]/.test(character);
  });
}
