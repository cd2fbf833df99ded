import type { ReactNode } from 'react';
import { Split, type SplitPart } from '../ui/Split.tsx';
import { TabList, TabPanel, Tabs } from '../ui/Tabs.tsx';
import { useIsPhone } from '../ui/use-is-phone.ts';
import { captureInspection } from './capture-inspection.ts';
import { Banners } from './panes/Banners.tsx';
import { BytesPane } from './panes/BytesPane.tsx';
import { DecodedPane } from './panes/DecodedPane.tsx';
import { InputPane } from './panes/InputPane.tsx';
import { MessagesPane } from './panes/MessagesPane.tsx';
import { MessageStepper } from './panes/MessageStepper.tsx';
import { ProblemsPane } from './panes/ProblemsPane.tsx';
import { SelectionPane } from './panes/SelectionPane.tsx';
import { useViewState } from './view-state.ts';
import { Progress } from './views/Progress.tsx';
import './inspect-workspace.css';

const useHasList = (): boolean =>
  captureInspection.useStore(({ summary }) => Boolean(summary?.conversation));

function DesktopLayout(): ReactNode {
  const hasList = useHasList();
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
  const sides: SplitPart[] = [
    { name: 'encoded side', size: hasList ? '29%' : '45%', minSize: 220, content: bytes },
    { name: 'decoded side', minSize: 300, content: decoded },
  ];
  const list: SplitPart = {
    name: 'messages',
    size: '30%',
    minSize: 220,
    collapsesTo: 'left',
    content: <MessagesPane />,
  };
  const id = hasList ? 'inspect-conversation' : 'inspect-results';
  const results = (
    <Split key={id} id={id} orientation="horizontal" parts={hasList ? [list, ...sides] : sides} />
  );
  return (
    <Split
      id="inspect"
      orientation="vertical"
      parts={[
        {
          name: 'input',
          // A conversation is read in its list, and its file is seldom edited.
          size: hasList ? 106 : 164,
          minSize: 100,
          collapsesTo: 'top',
          content: <InputPane />,
        },
        { name: 'results', minSize: 240, content: results },
      ]}
    />
  );
}

function PhoneLayout(): ReactNode {
  const hasList = useHasList();
  const chosen = useViewState((state) => state.phonePane);
  const pane = chosen === 'messages' && !hasList ? 'decoded' : chosen;
  const showPane = (phonePane: typeof chosen): void => useViewState.setState({ phonePane });
  const faults = captureInspection.useStore(
    ({ summary }) => summary?.problems.filter(({ severity }) => severity !== 'info').length ?? 0,
  );
  const tabs = {
    ...(hasList && { messages: 'Messages' }),
    decoded: 'Decoded',
    bytes: 'Bytes',
    problems: faults > 0 ? `Problems (${faults})` : 'Problems',
  };

  const results = (
    <Tabs className="phone-tabs" value={pane} onChange={showPane}>
      <TabList label="Panes" tabs={tabs} />
      {pane !== 'messages' && <MessageStepper />}
      <Banners />
      {hasList && (
        <TabPanel value="messages">
          <MessagesPane onOpen={() => showPane('decoded')} />
        </TabPanel>
      )}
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
