import { useState, type ReactNode } from 'react';
import { Split } from '../ui/Split.tsx';
import { TabList, TabPanel, Tabs } from '../ui/Tabs.tsx';
import { useIsPhone } from '../ui/use-is-phone.ts';
import { captureInspection } from './capture-inspection.ts';
import { BytesPane } from './panes/BytesPane.tsx';
import { DecodedPane } from './panes/DecodedPane.tsx';
import { InputPane } from './panes/InputPane.tsx';
import { ProblemsPane } from './panes/ProblemsPane.tsx';
import { SelectionPane } from './panes/SelectionPane.tsx';
import { Progress } from './views/Progress.tsx';
import './inspect-workspace.css';

function DesktopLayout(): ReactNode {
  const bytes = (
    <Split
      id="inspect-bytes"
      orientation="vertical"
      parts={[
        { name: 'bytes', content: <BytesPane /> },
        {
          name: 'problems',
          size: 184,
          minSize: 80,
          collapsesTo: 'bottom',
          content: <ProblemsPane />,
        },
      ]}
    />
  );
  const decoded = (
    <Split
      id="inspect-decoded"
      orientation="vertical"
      parts={[
        { name: 'document', content: <DecodedPane /> },
        {
          name: 'selection',
          size: 184,
          minSize: 80,
          collapsesTo: 'bottom',
          content: <SelectionPane />,
        },
      ]}
    />
  );
  const results = (
    <Split
      id="inspect-results"
      orientation="horizontal"
      parts={[
        { name: 'encoded side', size: '45%', minSize: 280, content: bytes },
        { name: 'decoded side', minSize: 320, content: decoded },
      ]}
    />
  );
  return (
    <Split
      id="inspect"
      orientation="vertical"
      parts={[
        { name: 'input', size: 164, collapsesTo: 'top', content: <InputPane /> },
        { name: 'results', minSize: 240, content: results },
      ]}
    />
  );
}

function PhoneLayout(): ReactNode {
  const [pane, showPane] = useState<'decoded' | 'bytes' | 'problems'>('decoded');
  const faults = captureInspection.useStore(
    ({ summary }) => summary?.problems.filter(({ severity }) => severity !== 'info').length ?? 0,
  );
  const tabs = {
    decoded: 'Decoded',
    bytes: 'Bytes',
    problems: faults > 0 ? `Problems (${faults})` : 'Problems',
  };

  const results = (
    <Tabs className="phone-tabs" value={pane} onChange={showPane}>
      <TabList label="Panes" tabs={tabs} />
      <TabPanel value="decoded">
        <DecodedPane />
      </TabPanel>
      <TabPanel value="bytes">
        <BytesPane />
      </TabPanel>
      <TabPanel value="problems">
        <ProblemsPane onShow={showPane} />
      </TabPanel>
    </Tabs>
  );
  return (
    <Split
      id="inspect-phone"
      orientation="vertical"
      parts={[
        { name: 'input', size: 180, collapsesTo: 'top', content: <InputPane /> },
        { name: 'results', content: results },
        {
          name: 'selection',
          size: 140,
          minSize: 80,
          collapsesTo: 'bottom',
          content: <SelectionPane />,
        },
      ]}
    />
  );
}

export function InspectWorkspace(): ReactNode {
  return (
    <div className="pane-body inspector">
      <Progress inspection={captureInspection} />
      {useIsPhone() ? <PhoneLayout /> : <DesktopLayout />}
    </div>
  );
}
