import { lazy, type ReactNode } from 'react';
import { useLayout } from '../store/layout.ts';
import { OnDemand } from '../ui/OnDemand.tsx';
import { TabList } from '../ui/Tabs.tsx';

const InspectMenus = lazy(async () => ({
  default: (await import('../inspector/InspectMenus.tsx')).InspectMenus,
}));

export function Header(): ReactNode {
  const workspace = useLayout((state) => state.workspace);
  return (
    <header className="app-header">
      <h1 className="app-name" aria-label="Draftwire">
        <img src="icon.svg" alt="" width={20} height={20} />
        <span>Draftwire</span>
      </h1>
      <TabList label="Workspace" tabs={{ author: 'Author', inspect: 'Inspect' }} />
      {workspace === 'inspect' && (
        <OnDemand>
          <InspectMenus />
        </OnDemand>
      )}
    </header>
  );
}
