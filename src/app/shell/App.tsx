import { lazy, useLayoutEffect, type ReactNode } from 'react';
import { saveWork } from '../documents/save-shortcut.ts';
import { showWorkspace, useLayout } from '../store/layout.ts';
import { useLessonLink } from '../store/lesson-link.ts';
import { OnDemand } from '../ui/OnDemand.tsx';
import { onShortcut } from '../ui/shortcut.ts';
import { TabPanel, Tabs } from '../ui/Tabs.tsx';
import { AuthorWorkspace } from './AuthorWorkspace.tsx';
import { Header } from './Header.tsx';
import { Notices } from './Notices.tsx';
import { StatusBar } from './StatusBar.tsx';
import './shell.css';

const InspectWorkspace = lazy(async () => ({
  default: (await import('../inspector/InspectWorkspace.tsx')).InspectWorkspace,
}));

const LessonLink = lazy(async () => ({
  default: (await import('../preview/LessonLink.tsx')).LessonLink,
}));

export function App(): ReactNode {
  const lesson = useLessonLink((state) => state.lesson);
  if (!lesson) return <Workspaces />;
  return (
    <OnDemand>
      <LessonLink key={lesson.source} shared={lesson} />
    </OnDemand>
  );
}

function Workspaces(): ReactNode {
  const workspace = useLayout((state) => state.workspace);
  const isFullWindow = useLayout((state) => state.isPreviewFullWindow);

  useLayoutEffect(() => onShortcut('s', saveWork), []);

  return (
    <Tabs
      className={isFullWindow ? 'app app-full-window' : 'app'}
      value={workspace}
      onChange={showWorkspace}
    >
      <Header />
      <main className="app-main">
        <TabPanel value="author" keepMounted>
          <AuthorWorkspace />
          <StatusBar />
        </TabPanel>
        <TabPanel value="inspect">
          <OnDemand>
            <InspectWorkspace />
          </OnDemand>
        </TabPanel>
      </main>
      <Notices />
    </Tabs>
  );
}
