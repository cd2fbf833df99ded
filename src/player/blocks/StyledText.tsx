import { createElement, Fragment, use, type CSSProperties, type ReactNode } from 'react';
import type { StyleRange, TextItem } from '../../oboxml/draft.ts';
import { LINK_ATTRIBUTES, linkAddress, withScheme } from '../../oboxml/model/addresses.ts';
import { fillVariables } from '../../oboxml/model/attempts.ts';
import { isPlainValue, PHRASE_TAGS } from '../../oboxml/model/safe-markup.ts';
import { layoutOf, styleAttribute, type Run } from '../../oboxml/model/text.ts';
import { VariablesContext } from '../context.ts';
import { shownRuns } from '../parts/limits.ts';
import { Formula } from './Formula.tsx';

const INDENT_EMS = 2;

/** The alignment and indents of a text item. */
export function itemStyle(item: TextItem): CSSProperties {
  const { align, indent, isHanging } = layoutOf(item);
  const steps = indent + (isHanging ? 1 : 0);
  return {
    textAlign: align,
    // A deep indent must still leave room for the text in a narrow pane.
    paddingLeft: steps > 0 ? `min(${steps * INDENT_EMS}em, 70%)` : undefined,
    textIndent: isHanging ? `-${INDENT_EMS}em` : undefined,
  };
}

/** An item's text with its inline styles. No markup is parsed here, so text stays text. */
export function StyledText({ item }: { readonly item: TextItem }): ReactNode {
  const variables = use(VariablesContext);
  const { runs, isCut } = shownRuns(item);

  const draw = (pieces: readonly Run[]): ReactNode =>
    pieces.map((piece, index) => {
      if (typeof piece === 'string') return fillVariables(piece, variables);
      const { range } = piece;
      if (range.type !== '_latex') {
        return <Fragment key={index}>{styled(range, draw(piece.runs))}</Fragment>;
      }
      const latex = fillVariables(item.text.value.slice(range.start, range.end), variables);
      return <Formula key={index} latex={latex} alt={styleAttribute(range, 'alt')} />;
    });

  return (
    <>
      {draw(runs)}
      {isCut && <span className="lesson-note"> … The rest is too long to show.</span>}
    </>
  );
}

function styled(range: StyleRange, text: ReactNode): ReactNode {
  switch (range.type) {
    case 'a': {
      const href = linkAddress(withScheme(styleAttribute(range, 'href') ?? ''));
      if (href) return createElement('a', { href, ...LINK_ATTRIBUTES }, text);
      return (
        <span className="lesson-dead-link" title="Only http, https and mailto links work here.">
          {text}
        </span>
      );
    }
    case 'sup':
      return range.data === -1 ? <sub>{text}</sub> : <sup>{text}</sup>;
    case 'monospace':
      return <code>{text}</code>;
    case 'color': {
      const colour = styleAttribute(range, 'text');
      if (!colour || !isPlainValue(colour)) return text;
      // React's style type does not know custom properties.
      const style = { '--ink': colour } as CSSProperties;
      return createElement('span', { className: 'lesson-ink', style }, text);
    }
    default:
      return createElement(PHRASE_TAGS.includes(range.type) ? range.type : 'span', null, text);
  }
}
