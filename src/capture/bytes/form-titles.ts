/** The forms that bytes can be given in, each with a title for menus. Links store these names. */
export const FORM_TITLES = {
  hex: 'Plain hex',
  dump: 'Dump (xxd, hexdump, od, Wireshark)',
  'word-dump': 'Dump of swapped words (hexdump, od)',
  array: 'Array of numbers',
  escaped: 'Escaped string',
  percent: 'Percent-encoding',
  base64: 'Base64',
  binary: 'Binary',
} as const;

export type FormName = keyof typeof FORM_TITLES;
