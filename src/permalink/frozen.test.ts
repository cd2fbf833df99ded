// Links that were sent to people. Every later release must open them: add to this file, and never
// change what is in it.
import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { DICTIONARY } from './dictionary/dictionary.ts';
import { readLink } from './index.ts';

const VERSION_1 = [
  {
    fragment: '#dw1.AAAABwAAABKTwFClvX1DP7y5lgsAAA',
    state: { kind: 'module', source: '' },
  },
  {
    fragment:
      '#dw1.AAAAUQAAATUytpKKRyfDeXhzCGglJMaRzcAzmal1hBrEAuznpsGPPgMnTvA1w7BxUOBIEmi_F9AU8GgddFEoUiUAuWoGeFoqqOoFzdoj7iZAvncGfooM9mOt8O7lBQAA',
    state: {
      kind: 'module',
      name: 'Tides',
      view: 'lesson',
      source:
        '<?xml version="1.0" encoding="utf-8"?>\n<ObojoboDraftDoc>\n\t<Module title="Tides">\n\t\t<Content>\n\t\t\t<Page>\n\t\t\t\t<p>Most coasts have two high tides a day, because the ocean bulges on both sides of the Earth.</p>\n\t\t\t</Page>\n\t\t</Content>\n\t</Module>\n</ObojoboDraftDoc>\n',
    },
  },
  {
    fragment:
      '#dw1.AAAAOgAAAGMmC2J3cwfDPLwZ40xmpCOfoecyK73fvR-o__BKhWd71yl8mN_TFVMUA7wvFbisFjTBmllkpRBTmmJhnAyySQkAAA',
    state: {
      kind: 'module',
      view: 'preview',
      source: '\uFEFF<p>é 潮 🌊\r\nhalf a pair: \uD83C</p>',
    },
  },
  {
    fragment: '#dw1.AAAAKAAAAGQ3O7clEQjDcmw0rsOioadDZ6RWYD8gGrRiDHQetIGxgoGhgpmjgoGBgokpkA0AAA',
    state: {
      kind: 'capture',
      input: '03 01 6A 00 45 01',
      language: 'activesync',
      form: 'hex',
      offset: 0,
      view: 'tokens',
    },
  },
  {
    fragment:
      '#dw1.AAAALQAAAGQFR54YJqPDfWw0cHNaTppeeRLweBO0k6KjqxViINIxSlYKpgq1sdgPhmZmzGJw5frPCAAA',
    state: {
      kind: 'capture',
      name: 'shelf.wbxml',
      input: Uint8Array.of(3, 1, 0x6a, 0, 0x45, 0x0a, 0xff, 1),
      codepages: '[{ "shelf": 5 }]',
    },
  },
  {
    fragment: '#dw1.AAAAIgAAAEALYCngBbHDcmw0dIpSycqolsvAWMHAUMHMUcHAQMHAFIVrYgpkcwEAAA',
    state: { kind: 'capture', input: '03 01 6A 00 05\n03 01 6A 00 45 01\n', message: 2 },
  },
  {
    fragment:
      '#dw1.AAAANQAAAF9k459R4vLDcmw0zsOigT0-8KHQSp7B_roWFqaWwMNHdJQgJ3cqWYEPPqzlMjFVMDBWcLVUMDBQMDAEAAA',
    state: {
      kind: 'capture',
      input: '45 03 E9 00 01',
      language: 'activesync',
      charset: 'ISO-8859-1',
      header: false,
    },
  },
];

it.each(VERSION_1)('opens $fragment', ({ fragment, state }) => {
  expect(readLink(fragment)).toEqual({ state, diagnostics: [] });
});

it('keeps the dictionary of version 1', () => {
  expect(createHash('sha256').update(DICTIONARY).digest('hex')).toBe(
    '1ea956787fedfb25dde668b0eddb51c41547ff05bdd983f99c76046e298f5fb5',
  );
});
