const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

const toReference = (character: string): string => REFERENCES[character] ?? character;

/** Text for an element's content. A CR becomes a reference, since readers turn a raw one into LF. */
export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, toReference);
}

/** Text for a value in double quotes. Tabs and line breaks survive any reader's normalisation. */
export function escapeAttribute(value: string): string {
  return value.replace(/[&<"\t\n\r]/g, toReference);
}
