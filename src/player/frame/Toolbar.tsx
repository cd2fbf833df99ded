import { Globe, PanelLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useSession, useSessionState } from '../context.ts';
import { shortTitleOf } from '../parts/limits.ts';
import { toggleMenu } from '../session/actions.ts';

const MAX_HOSTS = 3;

/** The menu's button, where the learner is, and the host's own controls. */
export function Toolbar({ children }: { readonly children: ReactNode }): ReactNode {
  const session = useSession();
  const isModule = useSessionState((state) => state.root.name === 'Module');
  const isMenuOpen = useSessionState((state) => state.isMenuOpen);
  const title = useSessionState((state) => shortTitleOf(state.root.node, ''));
  const count = useSessionState((state) => state.places.length);
  const position = useSessionState(({ place, places }) => (place ? places.indexOf(place) + 1 : 0));

  return (
    <div className="player-toolbar">
      {isModule && (
        <IconButton
          icon={PanelLeft}
          label="Menu"
          aria-expanded={isMenuOpen}
          onClick={() => toggleMenu(session)}
        />
      )}
      <span className="player-position">
        {isModule ? `${position} of ${count}` : session.host.aids && 'Fragment'}
        {isModule && <strong>{title}</strong>}
      </span>
      {children}
    </div>
  );
}

export function ConsentBar(): ReactNode {
  const session = useSession();
  const hosts = [...new Set(useSessionState((state) => state.askedHosts).flat())];
  if (hosts.length === 0) return null;

  const others = hosts.length > MAX_HOSTS ? ' and others' : '';
  return (
    <div className="player-consent">
      <Globe size={15} aria-hidden />
      <p>
        This page has content from <strong>{hosts.slice(0, MAX_HOSTS).join(', ')}</strong>
        {others}. Sites that the module uses will see your visit.
      </p>
      <Button variant="outlined" onClick={() => session.setState({ allowsRemote: true })}>
        Allow external content
      </Button>
    </div>
  );
}
