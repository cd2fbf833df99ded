import type { ReactNode } from 'react';
import type { ViewProps } from '../inspection.ts';
import './progress.css';

/** A bar along the top of the nearest positioned element, while the worker is busy. */
export function Progress({ inspection }: ViewProps): ReactNode {
  const isBusy = inspection.useStore((state) => state.isBusy || state.openQuestions > 0);
  return isBusy && <div className="progress" role="progressbar" aria-label="Decoding" />;
}
