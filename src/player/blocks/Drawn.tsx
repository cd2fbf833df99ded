import { Component, use, useEffect, useEffectEvent, type ReactNode } from 'react';
import { IsExhibitContext, useSession } from '../context.ts';
import type { Part } from '../parts/parts.ts';
import { fire } from '../session/actions.ts';

interface DrawnProps {
  readonly part: Part;
  readonly className?: string;
  readonly children: ReactNode;
}

/** What every drawn component has: its triggers, the host's notes, and a mark to find it by. */
export function Drawn({ part, className, children }: DrawnProps): ReactNode {
  const { aids } = useSession().host;
  useMountTriggers(part);
  return (
    <div className={className} data-part={part.key} data-component={part.name}>
      {aids && <aids.Notes part={part} />}
      <Guard part={part}>{children}</Guard>
    </div>
  );
}

function useMountTriggers(part: Part): void {
  const session = useSession();
  const isExhibit = use(IsExhibitContext);
  const onTrigger = useEffectEvent((type: string) => {
    if (!isExhibit) fire(session, part, type);
  });
  useEffect(() => {
    onTrigger('onMount');
    return () => onTrigger('onUnmount');
  }, []);
}

interface GuardState {
  readonly part?: Part;
  readonly hasFailed: boolean;
}

/** The last resort: a part that throws spares the rest, and gets another try after an edit. */
class Guard extends Component<DrawnProps, GuardState> {
  override state: GuardState = { hasFailed: false };

  static getDerivedStateFromError(): GuardState {
    return { hasFailed: true };
  }

  static getDerivedStateFromProps({ part }: DrawnProps, state: GuardState): GuardState {
    return part === state.part ? state : { part, hasFailed: false };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return <p className="lesson-note">This {this.props.part.name} could not be drawn.</p>;
  }
}
