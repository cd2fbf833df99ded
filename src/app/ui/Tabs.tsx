import * as Radix from '@radix-ui/react-tabs';
import type { ReactNode } from 'react';
import './tabs.css';

interface TabsProps<Value extends string> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly className?: string;
  /** A `TabList` and a `TabPanel` for each tab, at any depth. */
  readonly children: ReactNode;
}

export function Tabs<Value extends string>(props: TabsProps<Value>): ReactNode {
  const { value, onChange, className = '', children } = props;
  return (
    <Radix.Root
      className={`tabs ${className}`}
      value={value}
      onValueChange={(chosen) => onChange(chosen as Value)}
    >
      {children}
    </Radix.Root>
  );
}

interface TabListProps {
  readonly label: string;
  /** Each tab's label, by its value. */
  readonly tabs: Readonly<Record<string, ReactNode>>;
}

export function TabList({ label, tabs }: TabListProps): ReactNode {
  return (
    <Radix.List className="tab-list" aria-label={label}>
      {Object.entries(tabs).map(([value, title]) => (
        <Radix.Trigger key={value} className="tab" value={value}>
          {title}
        </Radix.Trigger>
      ))}
    </Radix.List>
  );
}

interface TabPanelProps {
  readonly value: string;
  /** Hide the content behind another tab instead of unmounting it, so that it keeps its state. */
  readonly keepMounted?: true;
  readonly children: ReactNode;
}

export function TabPanel({ value, keepMounted, children }: TabPanelProps): ReactNode {
  return (
    <Radix.Content className="tab-panel" value={value} forceMount={keepMounted} tabIndex={-1}>
      {children}
    </Radix.Content>
  );
}
