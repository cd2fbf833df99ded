import { lazy, type ReactNode } from 'react';
import { JsonPane, JsonTools } from '../draft/JsonPane.tsx';
import { PreviewPane } from '../draft/PreviewPane.tsx';
import { OutlinePane } from '../editor/OutlinePane.tsx';
import { SourcePane } from '../editor/SourcePane.tsx';
import { showPane, useLayout, type AuthorPane } from '../store/layout.ts';
import { afterFirstPaint } from '../ui/first-paint.ts';
import { OnDemand } from '../ui/OnDemand.tsx';
import { Pane } from '../ui/Pane.tsx';
import { Split } from '../ui/Split.tsx';
import { TabList, TabPanel, Tabs } from '../ui/Tabs.tsx';
import { useIsPhone } from '../ui/use-is-phone.ts';
import { AuthorProblems } from './AuthorProblems.tsx';

const ModuleBytes = lazy(async () => ({
  default: (await afterFirstPaint(() => import('../inspector/ModuleBytes.tsx'))).ModuleBytes,
}));

/** In a narrower window the outline starts collapsed, to leave the editor its room. */
const WIDTH_FOR_OUTLINE = 1200;

const OUTPUT_TABS = { json: 'Draft JSON', preview: 'Preview' };

const PHONE_TABS: Record<AuthorPane, string> = {
  source: 'Source',
  ...OUTPUT_TABS,
  problems: 'Problems',
  outline: 'Outline',
  bytes: 'Bytes',
};

function ModuleBytesPane(): ReactNode {
  const isShown = useLayout((state) => state.workspace === 'author');
  return <OnDemand>{isShown && <ModuleBytes />}</OnDemand>;
}

function OutputPane(): ReactNode {
  const output = useLayout((state) => state.output);
  return (
    <Tabs value={output} onChange={showPane}>
      <Pane
        title={<TabList label="Result" tabs={OUTPUT_TABS} />}
        tools={output === 'json' && <JsonTools />}
      >
        <TabPanel value="json" keepMounted>
          <JsonPane />
        </TabPanel>
        <TabPanel value="preview" keepMounted>
          <PreviewPane isShown={output === 'preview'} />
        </TabPanel>
      </Pane>
    </Tabs>
  );
}

function DesktopLayout(): ReactNode {
  const writing = (
    <Split
      id="author-writing"
      orientation="vertical"
      parts={[
        { name: 'source', content: <SourcePane /> },
        {
          name: 'problems',
          size: '18%',
          minSize: 80,
          collapsesTo: 'bottom',
          content: <AuthorProblems />,
        },
      ]}
    />
  );
  const results = (
    <Split
      id="author-results"
      orientation="vertical"
      parts={[
        { name: 'result', collapsesTo: 'top', content: <OutputPane /> },
        { name: 'bytes', size: '32%', collapsesTo: 'bottom', content: <ModuleBytesPane /> },
      ]}
    />
  );
  return (
    <Split
      id="author"
      orientation="horizontal"
      parts={[
        {
          name: 'outline',
          size: 190,
          collapsesTo: 'left',
          startsCollapsed: innerWidth < WIDTH_FOR_OUTLINE,
          content: <OutlinePane />,
        },
        { name: 'editor', minSize: 280, content: writing },
        { name: 'results', size: '43%', minSize: 280, content: results },
      ]}
    />
  );
}

function PhoneLayout(): ReactNode {
  const pane = useLayout((state) => state.phonePane);
  return (
    <Tabs className="phone-tabs" value={pane} onChange={showPane}>
      <TabList label="Panes" tabs={PHONE_TABS} />
      <TabPanel value="source" keepMounted>
        <SourcePane />
      </TabPanel>
      <TabPanel value="json" keepMounted>
        <Pane title="Draft JSON" tools={<JsonTools />}>
          <JsonPane />
        </Pane>
      </TabPanel>
      <TabPanel value="preview" keepMounted>
        <PreviewPane isShown={pane === 'preview'} />
      </TabPanel>
      <TabPanel value="problems">
        <AuthorProblems />
      </TabPanel>
      <TabPanel value="outline">
        <OutlinePane />
      </TabPanel>
      <TabPanel value="bytes" keepMounted>
        <ModuleBytesPane />
      </TabPanel>
    </Tabs>
  );
}

export function AuthorWorkspace(): ReactNode {
  return useIsPhone() ? <PhoneLayout /> : <DesktopLayout />;
}
