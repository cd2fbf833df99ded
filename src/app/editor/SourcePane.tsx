import { lazy, type ReactNode } from 'react';
import { CodeHost } from '../ui/CodeHost.tsx';
import { afterFirstPaint } from '../ui/first-paint.ts';
import { OnDemand } from '../ui/OnDemand.tsx';
import { Pane } from '../ui/Pane.tsx';
import { useEditorDialog } from './dialogs.ts';
import { assist, sourceView } from './view.ts';

const EditorDialogs = lazy(async () => ({
  default: (await import('./EditorDialogs.tsx')).EditorDialogs,
}));

/** Its commands need the editor's assistance, so the two arrive together. */
const Toolbar = lazy(async () => {
  const [{ Toolbar }, { assistance }] = await afterFirstPaint(() =>
    Promise.all([import('./Toolbar.tsx'), import('./assistance.ts')]),
  );
  assist(assistance);
  return { default: Toolbar };
});

export function SourcePane(): ReactNode {
  const dialog = useEditorDialog((state) => state.open);
  const tools = (
    <OnDemand>
      <Toolbar />
    </OnDemand>
  );
  return (
    <Pane title="OboXML" tools={tools}>
      <CodeHost view={sourceView} />
      <OnDemand>{dialog && <EditorDialogs dialog={dialog} />}</OnDemand>
    </Pane>
  );
}
