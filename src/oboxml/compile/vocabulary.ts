import { type Role, type Vocabulary, isStyle, isTextual } from '../../xml/vocabulary.ts';
import { COMPONENT_NAMES, componentType } from '../component-types.ts';
import { ELEMENTS, findElement, type ElementSchema } from '../schema/index.ts';
import { allowedIn } from './misplaced.ts';

/** Obojobo shows these too, so an author may well mean them. */
const HTML_STYLES = 'abbr cite em ins kbd mark s small span strong u var'.split(' ');

function roleFor({ name, category, text }: ElementSchema): Role {
  if (name === 'pre') return 'verbatim';
  if (name === 'code' || name === 'latex') return 'verbatim-style';
  if (category === 'inline') return 'style';
  return text === 'styled' || text === 'plain' ? 'text' : 'structure';
}

const ROLES = new Map<string, Role>([
  ...HTML_STYLES.map((name) => [name, 'style'] as const),
  ...COMPONENT_NAMES.map((name) => [componentType(name), 'structure'] as const),
  ...[...ELEMENTS].map(([key, schema]) => [key, roleFor(schema)] as const),
]);

const roleOf = (name: string): Role | undefined => ROLES.get(name);

function canHold(parent: string, child: string): boolean {
  const childRole = roleOf(child);
  if (childRole === undefined || isStyle(childRole)) return true;
  if (isTextual(roleOf(parent))) return false;
  const schema = findElement(parent);
  if (!schema || schema.category === 'edx') return true;
  return allowedIn(parent).includes(findElement(child)?.name ?? child);
}

export const OBOXML_VOCABULARY: Vocabulary = { roleOf, canHold };
