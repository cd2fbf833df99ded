import type { ReactNode } from 'react';
import { Dialog } from '../ui/Dialog.tsx';
import { COMMANDS, describeKey } from './commands.ts';
import { closeDialog } from './dialogs.ts';

export function ShortcutsDialog(): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" isWide onClose={closeDialog}>
      <div className="shortcuts">
        {Object.entries(COMMANDS).map(([group, commands]) => (
          <div key={group}>
            <h3>{group}</h3>
            <dl>
              {commands.map((command) => (
                <div key={command.key}>
                  <dt>{command.label}</dt>
                  <dd>
                    <kbd>{describeKey(command)}</kbd>
                  </dd>
                </div>
              ))}
            </dl>
          </div>
        ))}
      </div>
      <p className="muted">
        Tab takes a suggestion, or goes to the next field of a snippet. At other times it leaves the
        editor.
      </p>
    </Dialog>
  );
}
