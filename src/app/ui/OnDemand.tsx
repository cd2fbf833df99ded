import { Component, Suspense, type ReactNode } from 'react';
import { EmptyNote } from './Pane.tsx';

interface OnDemandProps {
  /** What to show while the code is on its way. */
  readonly fallback?: ReactNode;
  readonly children: ReactNode;
}

/** Wraps a part that loads on demand, so that its failure to load or draw spares the rest. */
export class OnDemand extends Component<OnDemandProps, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (this.state.hasFailed) {
      return <EmptyNote>This part could not be shown. Reload the page to try again.</EmptyNote>;
    }
    return <Suspense fallback={this.props.fallback}>{this.props.children}</Suspense>;
  }
}
