import { ChevronsDownUp, ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../../ui/Button.tsx';
import { Pane } from '../../ui/Pane.tsx';
import { TabList, TabPanel, Tabs } from '../../ui/Tabs.tsx';
import { captureInspection as inspection } from '../capture-inspection.ts';
import { useCapture } from '../capture.ts';
import { ObjectView } from '../views/ObjectView.tsx';
import { TokensView } from '../views/TokensView.tsx';
import { TreeView } from '../views/TreeView.tsx';
import { XmlView } from '../views/XmlView.tsx';
import { SearchBox } from './SearchBox.tsx';

const VIEWS = { tree: 'Tree', xml: 'XML', object: 'Object', tokens: 'Tokens' };

export function DecodedPane(): ReactNode {
  const view = useCapture((state) => state.view ?? 'tree');
  const tools = (
    <>
      <SearchBox inspection={inspection} />
      {view === 'tree' && (
        <>
          <IconButton
            icon={ChevronsDownUp}
            label="Fold all"
            onClick={() => void inspection.fold('all', true)}
          />
          <IconButton
            icon={ChevronsUpDown}
            label="Unfold all"
            onClick={() => void inspection.fold('all', false)}
          />
        </>
      )}
    </>
  );
  return (
    <Tabs
      className="decoded-pane"
      value={view}
      onChange={(chosen) => useCapture.setState({ view: chosen })}
    >
      <Pane title={<TabList label="View" tabs={VIEWS} />} tools={tools}>
        <TabPanel value="tree">
          <TreeView inspection={inspection} />
        </TabPanel>
        <TabPanel value="xml">
          <XmlView />
        </TabPanel>
        <TabPanel value="object">
          <ObjectView inspection={inspection} />
        </TabPanel>
        <TabPanel value="tokens">
          <TokensView inspection={inspection} />
        </TabPanel>
      </Pane>
    </Tabs>
  );
}
