import { XmlScanner } from '../../xml/scanner.ts';
import { prefixOf } from '../xml-names.ts';
import type { RootClues } from './names.ts';

/** Reads only as far as the root's start tag. */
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
      return { formalId, name: token.name, namespace: declaration?.value ?? prefix };
    }
  }
  return { formalId, name: '' };
}
