import { type Role, type Vocabulary, isStyle, isTextual } from '../../xml/vocabulary.ts';
import { findElement } from '../schema/index.ts';
import { allowedIn } from './misplaced.ts';

/** Obojobo shows these too, so an author may well mean them. */
const HTML_STYLES = new Set('abbr cite em ins kbd mark s small span strong u var'.split(' '));

function roleOf(name: string): Role | undefined {
  const schema = findElement(name);
  if (!schema) return HTML_STYLES.has(name) ? 'style' : undefined;
  if (name === 'pre') return 'verbatim';
  if (name === 'code' || name === 'latex') return 'verbatim-style';
  if (schema.category === 'inline') return 'style';
  return schema.text === 'styled' || schema.text === 'plain' ? 'text' : 'structure';
}

function canHold(parent: string, child: string): boolean {
  const childRole = roleOf(child);
  if (childRole === undefined || isStyle(childRole)) return true;
  if (isTextual(roleOf(parent))) return false;
  const schema = findElement(parent);
  if (!schema || schema.category === 'edx') return true;
  return allowedIn(parent).includes(findElement(child)?.name ?? child);
}

export const OBOXML_VOCABULARY: Vocabulary = { roleOf, canHold };
