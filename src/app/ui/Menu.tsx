import * as Dropdown from '@radix-ui/react-dropdown-menu';
import { Check, ChevronDown, type LucideIcon } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import './menu.css';

export interface MenuItem {
  readonly label: string;
  /** A shortcut or a few words, shown after the label. */
  readonly hint?: string;
  readonly isCurrent?: boolean;
  readonly isDisabled?: boolean;
  run(): void;
}

interface MenuProps {
  readonly label: string;
  /** The accessible name, where the label alone does not say what the menu is for. */
  readonly name?: string;
  readonly icon?: LucideIcon;
  readonly className?: string;
  readonly items: readonly (MenuItem | 'separator')[];
}

export function Menu({ label, name, icon, className, items }: MenuProps): ReactNode {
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
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>
        <Button ref={trigger} icon={icon} className={className} aria-label={name ?? label}>
          <span className="button-label">{label}</span>
          <ChevronDown size={13} className="menu-chevron" aria-hidden />
        </Button>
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
