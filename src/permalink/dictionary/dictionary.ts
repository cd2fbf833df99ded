// FROZEN. Every link ever made refers to these bytes by their position, so changing one byte in
// this folder breaks them all. A better dictionary needs a new format version beside this one.
import { COMMON_ENGLISH, RARER_ENGLISH } from './english.ts';
import { MODULE, VOCABULARY } from './markup.ts';

const FIELDS = `{"kind":"capture","name":"","language":"activesync","codepages":"","form":"","offset":0,"view":"tree","encoding":"bytes"}
{"kind":"module","name":"Untitled module","view":"lesson","view":"preview","view":"json"}
`;

const indentedWithSpaces = MODULE.replaceAll('\t', '  ');

/**
 * Deflate's preset dictionary. The likeliest text is last: nearer matches cost fewer bits, and the
 * start passes out of reach as a module goes on.
 */
export const DICTIONARY = new TextEncoder().encode(
  RARER_ENGLISH + FIELDS + VOCABULARY + MODULE + indentedWithSpaces + COMMON_ENGLISH,
);
