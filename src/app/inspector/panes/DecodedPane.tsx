import { ChevronsDownUp, ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ShownMessage } from '../../../capture/inspect/models.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { EmptyNote, Pane } from '../../ui/Pane.tsx';
import { TabList, TabPanel, Tabs } from '../../ui/Tabs.tsx';
import { captureInspection as inspection } from '../capture-inspection.ts';
import { useCapture } from '../capture.ts';
import { useShownMatch } from '../search.ts';
import { showView, useViewState } from '../view-state.ts';
import { CompareView } from '../views/CompareView.tsx';
import { Headers } from '../views/Fields.tsx';
import { ObjectView } from '../views/ObjectView.tsx';
import { TokensView } from '../views/TokensView.tsx';
import { TreeView } from '../views/TreeView.tsx';
import { XmlView } from '../views/XmlView.tsx';
import { SearchBox } from './SearchBox.tsx';

const VIEWS = { tree: 'Tree', xml: 'XML', object: 'Object', tokens: 'Tokens', compare: 'Compare' };

function BodilessMessage({ message }: { readonly message: ShownMessage }): ReactNode {
  return (
    <div
      className="selection-details"
      role="group"
      aria-label="Message without a body"
      tabIndex={0}
    >
      <p className="selection-explanation" data-kind={message.isFailed ? 'error' : undefined}>
        {message.outcome}
      </p>
      <p className="muted">This {message.title || 'message'} has no WBXML body.</p>
      <Headers envelopes={message.envelopes} />
    </div>
  );
}

function Views(): ReactNode {
  const message = inspection.useStore(({ summary }) =>
    summary?.size ? undefined : summary?.message,
  );
  const match = useShownMatch();
  return (
    <>
      <TabPanel value="tree">
        {message && !message.hasBody ? (
          <BodilessMessage message={message} />
        ) : (
          <TreeView
            inspection={inspection}
            match={match?.offset === undefined ? undefined : match.excerpt}
          />
        )}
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
      <TabPanel value="compare">
        <CompareView />
      </TabPanel>
    </>
  );
}

export function DecodedPane(): ReactNode {
  const linkedView = useCapture((state) => state.view ?? 'tree');
  const view = useViewState(({ isComparing }) => isComparing) ? 'compare' : linkedView;
  // The views keep their last answer, which is then about another capture.
  const hasSummary = inspection.useStore(({ summary }) => summary !== null);
  const isUnread = useCapture(
    ({ input, editedXml }) => !hasSummary && input.length > 0 && editedXml === undefined,
  );
  const tools = (
    <>
      <SearchBox />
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
    <Tabs className="decoded-pane" value={view} onChange={showView}>
      <Pane title={<TabList label="View" tabs={VIEWS} />} tools={tools}>
        {isUnread ? (
          <TabPanel value={view}>
            <EmptyNote>Not read yet.</EmptyNote>
          </TabPanel>
        ) : (
          <Views />
        )}
      </Pane>
    </Tabs>
  );
}
