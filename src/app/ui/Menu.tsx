import { ChevronDown, type LucideIcon } from 'lucide-react';
import { cloneElement, lazy, useState, type ReactNode } from 'react';
import { Button } from '../../ui/Button.tsx';
import { afterFirstPaint } from './first-paint.ts';
import { OnDemand } from './OnDemand.tsx';
import './menu.css';

const DropdownMenu = lazy(async () => ({
  default: (await afterFirstPaint(() => import('./DropdownMenu.tsx'))).DropdownMenu,
}));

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

/** Its button is there at once, and a press before the rest has loaded is remembered. */
export function Menu({ label, name, icon, className, items }: MenuProps): ReactNode {
  const [isWanted, setWanted] = useState(false);
  const want = (): void => setWanted(true);
  const button = (
    <Button icon={icon} className={className} aria-label={name ?? label}>
      <span className="button-label">{label}</span>
      <ChevronDown size={13} className="menu-chevron" aria-hidden />
    </Button>
  );

  return (
    <OnDemand fallback={cloneElement(button, { onPointerDown: want, onClick: want })}>
      <DropdownMenu items={items} startsOpen={isWanted}>
        {button}
      </DropdownMenu>
    </OnDemand>
  );
}
