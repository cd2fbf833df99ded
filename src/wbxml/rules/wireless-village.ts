import type { Language } from '../language.ts';
import { Code } from '../tokens.ts';
import { INTEGER, PACKED_DATE } from './formats.ts';
import type { LanguageRules, OpaqueFormat } from './rules.ts';

const FORMATS = new Map<string, OpaqueFormat>();

function assign(format: OpaqueFormat, names: string): void {
  for (const name of names.split(/\s+/)) FORMATS.set(name, format);
}

assign(
  INTEGER,
  `Code ContentSize MessageCount Validity KeepAliveTime SearchFindings SearchID SearchIndex
  SearchLimit TimeToLive AcceptedCharset AcceptedContentLength MultiTrans ParserSize ServerPollMin
  TCPPort UDPPort HistoryPeriod MaxWatcherList`,
);
assign({ ...INTEGER, parse: undefined }, 'Altitude Accuracy Cpriority');
assign(PACKED_DATE, 'DateTime DeliveryTime');

export const wirelessVillageRules: LanguageRules = {
  elementFormat: (tag) => FORMATS.get(tag.name),
  showExtension({ code, operand }, { language }) {
    return code === Code.ExtensionNumber
      ? language.extensionValues.get(Number(operand))
      : undefined;
  },
  writeText(writer, text) {
    const [number, value = ''] = findValue(writer.settings.language, text) ?? [];
    if (number !== undefined) writer.extension({ code: Code.ExtensionNumber, operand: number });
    if (value.length < text.length || number === undefined) writer.text(text.slice(value.length));
  },
};

/** The value that is all of the text, or else one that is meant to start it, such as `image/`. */
function findValue(language: Language, text: string): [number, string] | undefined {
  let start: [number, string] | undefined;
  for (const [number, value] of language.extensionValues) {
    if (value === text) return [number, value];
    if (value.endsWith('/') && text.startsWith(value)) start = [number, value];
  }
  return start;
}
