import * as Dropdown from '@radix-ui/react-dropdown-menu';
import { Check } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import type { MenuItem } from './Menu.tsx';

interface DropdownMenuProps {
  readonly items: readonly (MenuItem | 'separator')[];
  readonly startsOpen: boolean;
  /** The button that opens it. */
  readonly children: ReactNode;
}

export function DropdownMenu({ items, startsOpen, children }: DropdownMenuProps): ReactNode {
  const chosen = useRef<MenuItem>(null);
  const trigger = useRef<HTMLButtonElement>(null);

  // The item runs once the menu has given focus back, so that it is free to move focus itself.
  function runChosen(event: Event): void {
    if (!chosen.current) return;
    event.preventDefault();
    trigger.current?.focus();
    chosen.current.run();
    chosen.current = null;
  }

  return (
    <Dropdown.Root modal={false} defaultOpen={startsOpen}>
      <Dropdown.Trigger ref={trigger} asChild>
        {children}
      </Dropdown.Trigger>
      <Dropdown.Content
        className="menu"
        align="start"
        sideOffset={4}
        collisionPadding={8}
        onCloseAutoFocus={runChosen}
      >
        {items.map((item, index) =>
          item === 'separator' ? (
            <Dropdown.Separator key={index} className="menu-separator" />
          ) : (
            <Dropdown.Item
              key={index}
              className="menu-item"
              disabled={item.isDisabled}
              aria-current={item.isCurrent}
              onSelect={() => (chosen.current = item)}
            >
              <span className="menu-label">{item.label}</span>
              {item.hint && <span className="menu-hint">{item.hint}</span>}
              {item.isCurrent && <Check size={14} aria-hidden />}
            </Dropdown.Item>
          ),
        )}
      </Dropdown.Content>
    </Dropdown.Root>
  );
}
