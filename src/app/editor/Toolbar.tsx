import type { ReactNode } from 'react';
import { SNIPPET_GROUPS } from '../../oboxml/assist/snippet-names.ts';
import { Button } from '../../ui/Button.tsx';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import { type Command, COMMANDS, describeKey, runCommand } from './commands.ts';
import { formatSource, insertSnippet, makePortable } from './rewrite.ts';
import { sourceView } from './view.ts';

function inEditor(run: Command['run']): () => void {
  return () => {
    sourceView.focus();
    runCommand(sourceView, run);
  };
}

function separated(groups: readonly MenuItem[][]): (MenuItem | 'separator')[] {
  return groups
    .flatMap((items) => (items.length > 0 ? ['separator' as const, ...items] : []))
    .slice(1);
}

const INSERT_ITEMS = separated(
  SNIPPET_GROUPS.map((names) =>
    names.map((name) => ({ label: name, run: inEditor((view) => insertSnippet(view, name)) })),
  ),
);

const EDIT_ITEMS = separated(
  Object.values(COMMANDS).map((group) =>
    group
      .filter(({ isInMenu }) => isInMenu)
      .map((each) => ({ label: each.label, hint: describeKey(each), run: inEditor(each.run) })),
  ),
);

export function Toolbar(): ReactNode {
  return (
    <>
      <Menu label="Insert" items={INSERT_ITEMS} />
      <Menu label="Edit" items={EDIT_ITEMS} />
      <Button title="Tidy the layout, leaving the result as it is" onClick={inEditor(formatSource)}>
        Format
      </Button>
      <Button title="Rewrite whatever Obojobo would misread" onClick={inEditor(makePortable)}>
        Make portable
      </Button>
    </>
  );
}
