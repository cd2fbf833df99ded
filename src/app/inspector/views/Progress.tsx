import type { ReactNode } from 'react';
import type { ViewProps } from '../inspection.ts';
import './progress.css';

/** A bar along the top of the nearest positioned element, while the worker is busy. */
export function Progress({ inspection }: ViewProps): ReactNode {
  const isBusy = inspection.useStore((state) => state.isBusy || state.openQuestions > 0);
  const percent = inspection.useStore(({ progress }) => progress && Math.round(progress * 100));
  if (!isBusy) return null;
  const style = percent ? { width: `${percent}%` } : undefined;
  return (
    <div
      className="progress"
      role="progressbar"
      aria-label="Decoding"
      aria-valuenow={percent || undefined}
      style={style}
    />
  );
}
