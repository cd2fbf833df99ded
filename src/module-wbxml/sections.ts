import { toTargetName } from '../wbxml/xml-names.ts';
import { TARGETS } from './notation.ts';

/**
 * The comment, CDATA section, instruction or DOCTYPE that a processing instruction holds. Bytes
 * from another encoder may hold anything, so data that would end the markup early is disarmed.
 */
export function spellSection(target: string, data: string, isInElement: boolean): string {
  switch (target) {
    case TARGETS.comment:
    case TARGETS.remark:
      return comment(data);
    case TARGETS.cdata:
      return isInElement
        ? `<![CDATA[${data.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
        : comment(data);
    case TARGETS.doctype:
      return /[[>"']/.test(data.replace(/"[^"]*"|'[^']*'/g, ''))
        ? comment(data)
        : `<!DOCTYPE${data}>`;
    case TARGETS.instruction:
      return instruction(data);
    default:
      return instruction(`${toTargetName(target)} ${data}`.trimEnd());
  }
}

function comment(text: string): string {
  return `<!--${text.replace(/-(?=-|$)/g, '- ')}-->`;
}

function instruction(text: string): string {
  return `<?${text.replaceAll('?>', '? >')}?>`;
}
