import type { CSSProperties, ReactNode } from 'react';
import { itemsOf } from '../../oboxml/model/text.ts';
import { formatRange, type Interval } from '../../oboxml/scoring/range.ts';
import { scoreConditions, scorePageCoverage } from '../../oboxml/scoring/score-pages.ts';
import type { BlockProps } from '../../player/blocks/Block.tsx';
import { usePortion } from '../../player/blocks/use-portion.tsx';
import { useSession } from '../../player/context.ts';
import { shortTitleOf } from '../../player/parts/limits.ts';
import { chainTo } from '../../player/parts/lookup.ts';
import type { Part } from '../../player/parts/parts.ts';
import { pathOf } from './paths.ts';
import { useVisitState } from './visit.ts';

const TICKS = [0, 25, 50, 75, 100];
const HUES = 5;
const MAX_RANGES = 100;
const ENTRY_WEIGHT = 30;
/** A narrower stretch of the bar has no room for its number. */
const MIN_LABELLED = 5;

/** A page is known by its title, or else by its first words. */
function nameOf(page: Part): string {
  const items = page.children.flatMap(({ node }) => itemsOf(node));
  return shortTitleOf(page.node, items[0]?.text.value.slice(0, 80) || 'Untitled page');
}

function describeRanges(ranges: readonly Interval[]): string {
  const text = ranges.slice(0, MAX_RANGES).map(formatRange).join(' and ');
  return ranges.length > MAX_RANGES ? `${text} and more` : text;
}

function extent({ min, max }: Interval): CSSProperties {
  return { left: `${min}%`, width: `${max - min}%` };
}

interface CoverageBarProps extends BlockProps {
  readonly recorded: number | null;
  /** The index of the score page that `recorded` leads to. */
  readonly current: number | undefined;
}

/** The scores from 0 to 100, coloured by the page that each leads to. */
export function CoverageBar({ part, recorded, current }: CoverageBarProps): ReactNode {
  const reveal = useVisitState((state) => state.reveal);
  const session = useSession();
  const { shares, gaps } = scorePageCoverage(part.node);
  const conditions = scoreConditions(part.node);
  const [pages, more] = usePortion(part.scorePages, () => ENTRY_WEIGHT);

  function scoresOf(index: number): string {
    if (conditions[index] === undefined) return 'bad range';
    if (conditions.indexOf('no-score') === index) return 'no-score';
    return describeRanges(shares[index] ?? []) || 'never shown';
  }

  return (
    <>
      <div className="coverage" aria-hidden>
        {pages.flatMap((page, index) =>
          shares[index]?.slice(0, MAX_RANGES).map((share) => (
            <span
              key={`${page.key} ${share.min}`}
              className="coverage-share"
              data-hue={index % HUES}
              data-point={share.min === share.max || undefined}
              style={extent(share)}
            >
              {share.max - share.min >= MIN_LABELLED && index + 1}
            </span>
          )),
        )}
        {gaps.slice(0, MAX_RANGES).map((gap) => (
          <span key={gap.min} className="coverage-share" data-gap style={extent(gap)} />
        ))}
        {recorded !== null && <span className="coverage-marker" style={{ left: `${recorded}%` }} />}
        {TICKS.map((tick) => (
          <span key={tick} className="coverage-tick" style={{ left: `${tick}%` }}>
            {tick}
          </span>
        ))}
      </div>
      <ul className="coverage-legend" aria-label="Score pages">
        {pages.map((page, index) => (
          <li key={page.key}>
            <button
              type="button"
              aria-current={index === current}
              onClick={() => reveal(pathOf(chainTo(session.getState().root, page)))}
            >
              <span className="coverage-swatch" data-hue={index % HUES}>
                {index + 1}
              </span>
              <span className="coverage-name">{nameOf(page)}</span>
              <code>{scoresOf(index)}</code>
            </button>
          </li>
        ))}
        {gaps.length > 0 && (
          <li className="coverage-gaps">
            <span className="coverage-swatch" data-gap />
            <span className="coverage-name">No page</span>
            <code>{describeRanges(gaps)}</code>
          </li>
        )}
      </ul>
      {more}
    </>
  );
}
