import { Gamepad2, Puzzle, type LucideIcon } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { sizeOf } from '../../oboxml/model/attributes.ts';
import { shortTextOf } from '../parts/limits.ts';
import type { BlockProps } from './Block.tsx';
import { Caption } from './TextBlocks.tsx';

const MIN_GAME_PIXELS = 100;

interface PlaceholderProps {
  readonly icon: LucideIcon;
  readonly title: string;
  /** Why the thing itself is not shown. */
  readonly reason: string;
  readonly style?: CSSProperties;
}

export function Placeholder({ icon: Icon, title, reason, style }: PlaceholderProps): ReactNode {
  return (
    <div className="lesson-placeholder" style={style}>
      <Icon size={22} aria-hidden />
      <strong>{title}</strong>
      <span>{reason}</span>
    </div>
  );
}

export function notLoadedFrom({ host }: URL): string {
  return `Not loaded from ${host} until you allow it.`;
}

export function Materia({ part }: BlockProps): ReactNode {
  const pixels = (name: string, fallback: number): number =>
    sizeOf(part.node, name) < MIN_GAME_PIXELS ? fallback : sizeOf(part.node, name);
  const width = pixels('width', 800);
  const engine = shortTextOf(part.node, 'widgetEngine');
  return (
    <figure className="lesson-figure">
      <Placeholder
        icon={Gamepad2}
        title={engine ? `Materia game: ${engine}` : 'Materia game'}
        reason="It needs a Materia server to run."
        style={{ width, aspectRatio: width / pixels('height', 600) }}
      />
      <Caption part={part} />
    </figure>
  );
}

export function ThirdParty({ part }: BlockProps): ReactNode {
  return (
    <Placeholder
      icon={Puzzle}
      title={part.node.type}
      reason="A third-party component. It needs an Obojobo server that has it installed."
    />
  );
}
