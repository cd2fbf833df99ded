import { XmlScanner } from '../../xml/scanner.ts';
import { prefixOf } from '../xml-names.ts';
import type { RootClues } from './names.ts';

/** Reads only as far as the root's first child. */
export function readRootClues(xml: string): RootClues {
  const scanner = new XmlScanner(xml);
  let formalId: string | undefined;
  for (let token = scanner.next(); token; token = scanner.next()) {
    if (token.kind === 'doctype') {
      const match = /^\s*\S+\s+PUBLIC\s*(?:"([^"]*)"|'([^']*)')/.exec(token.value);
      formalId = (match?.[1] ?? match?.[2])?.trim().replace(/\s+/g, ' ') || undefined;
    } else if (token.kind === 'start') {
      const prefix = prefixOf(token.name);
      const declaration = token.attributes.find(
        ({ name }) => name === (prefix ? `xmlns:${prefix}` : 'xmlns'),
      );
      const namespace = declaration?.value ?? prefix;
      const range = { from: token.from, to: token.from + 1 + token.name.length };
      return { formalId, name: token.name, namespace, range, firstChild: nextName(scanner) };
    }
  }
  return { formalId, name: '' };
}

function nextName(scanner: XmlScanner): string | undefined {
  let token = scanner.next();
  while (token && token.kind !== 'start') token = scanner.next();
  return token?.name;
}
