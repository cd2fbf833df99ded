import { FolderOpen } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { DocumentMenu } from '../documents/DocumentMenu.tsx';
import { ModuleMenus } from '../documents/ModuleMenus.tsx';
import { chooseFiles } from '../documents/open-file.ts';
import { ShareButton } from '../share/ShareButton.tsx';
import { useLayout } from '../store/layout.ts';
import { Button } from '../../ui/Button.tsx';
import { OnDemand } from '../ui/OnDemand.tsx';
import { TabList } from '../ui/Tabs.tsx';
import { ThemeButton } from './ThemeButton.tsx';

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
      {workspace === 'author' && <DocumentMenu />}
      <Button icon={FolderOpen} aria-label="Open" onClick={chooseFiles}>
        <span className="button-label">Open</span>
      </Button>
      <OnDemand>{workspace === 'author' ? <ModuleMenus /> : <InspectMenus />}</OnDemand>
      <ThemeButton />
      <ShareButton />
    </header>
  );
}
