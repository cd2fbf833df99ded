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
};
