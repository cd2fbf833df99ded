import { Gauge, Globe, KeyRound, Maximize2, Minimize2, PanelLeft, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../app/ui/Button.tsx';
import { useSession, useSessionState } from '../context.ts';
import { titleOf } from '../model/places.ts';
import { toggleMenu } from '../session/actions.ts';

const MAX_HOSTS = 3;

interface Switch {
  readonly isOn: boolean;
  readonly set: (isOn: boolean) => void;
}

interface ToolbarProps {
  readonly answerKey: Switch;
  /** Undefined where there is no assessment to simulate. */
  readonly simulator: Switch | undefined;
  readonly fullWindow: Switch;
  readonly onReset: () => void;
}

export function Toolbar({ answerKey, simulator, fullWindow, onReset }: ToolbarProps): ReactNode {
  const session = useSession();
  const isModule = useSessionState((state) => state.root.name === 'Module');
  const isMenuOpen = useSessionState((state) => state.isMenuOpen);
  const title = useSessionState((state) => titleOf(state.root, ''));
  const count = useSessionState((state) => state.places.length);
  const position = useSessionState(({ place, places }) => (place ? places.indexOf(place) + 1 : 0));

  return (
    <div className="preview-toolbar">
      {isModule && (
        <IconButton
          icon={PanelLeft}
          label="Menu"
          aria-expanded={isMenuOpen}
          onClick={() => toggleMenu(session)}
        />
      )}
      <span className="preview-position">
        {isModule ? `${position} of ${count}` : 'Fragment'}
        {isModule && <strong>{title}</strong>}
      </span>
      <Button
        icon={KeyRound}
        title="Answer key"
        aria-pressed={answerKey.isOn}
        onClick={() => answerKey.set(!answerKey.isOn)}
      >
        <span className="preview-tool-label">Answer key</span>
      </Button>
      {simulator && (
        <Button
          icon={Gauge}
          title="Score simulator"
          aria-pressed={simulator.isOn}
          onClick={() => simulator.set(!simulator.isOn)}
        >
          <span className="preview-tool-label">Score simulator</span>
        </Button>
      )}
      <Button icon={RotateCcw} title="Start again, as a new learner" onClick={onReset}>
        Reset
      </Button>
      <IconButton
        icon={fullWindow.isOn ? Minimize2 : Maximize2}
        label={fullWindow.isOn ? 'Leave full window' : 'Full window'}
        onClick={() => fullWindow.set(!fullWindow.isOn)}
      />
    </div>
  );
}

interface ConsentBarProps {
  readonly hosts: readonly string[];
  readonly onAllow: () => void;
}

export function ConsentBar({ hosts, onAllow }: ConsentBarProps): ReactNode {
  const others = hosts.length > MAX_HOSTS ? ' and others' : '';
  return (
    <div className="preview-consent">
      <Globe size={15} aria-hidden />
      <p>
        This page has content from <strong>{hosts.slice(0, MAX_HOSTS).join(', ')}</strong>
        {others}. Sites that the module uses will see your visit.
      </p>
      <Button variant="outlined" onClick={onAllow}>
        Allow external content
      </Button>
    </div>
  );
}
