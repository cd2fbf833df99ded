import { CircleX, TriangleAlert } from 'lucide-react';
import { Component, use, useEffect, useEffectEvent, type ReactNode } from 'react';
import { counted } from '../../base/wording.ts';
import { IsExhibitContext, ReaderContext, useSession, useSessionState } from '../context.ts';
import type { Part } from '../model/parts.ts';
import { fire } from '../session/actions.ts';

const MAX_NOTES = 3;

interface DrawnProps {
  readonly part: Part;
  readonly className?: string;
  readonly children: ReactNode;
}

/** What every drawn component has: its triggers, its problems, and a mark that leads to its source. */
export function Drawn({ part, className, children }: DrawnProps): ReactNode {
  const hasCursor = useSessionState((state) => state.cursor === part.key);
  useMountTriggers(part);
  return (
    <div
      className={className}
      data-part={part.key}
      data-component={part.name}
      data-cursor={hasCursor || undefined}
    >
      <ProblemNotes part={part} />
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

function ProblemNotes({ part }: { readonly part: Part }): ReactNode {
  const { reveal } = use(ReaderContext);
  const problems = useSessionState((state) => state.problems.get(part.key));
  if (!problems) return null;

  const hidden = problems.length - MAX_NOTES;
  return (
    <div className="lesson-problems">
      {problems.slice(0, MAX_NOTES).map(({ severity, message, path }, index) => {
        const Icon = severity === 'error' ? CircleX : TriangleAlert;
        return (
          <button
            key={index}
            type="button"
            className="lesson-problem"
            data-severity={severity}
            onClick={() => reveal(path)}
          >
            <Icon size={14} aria-label={severity} role="img" />
            {message}
          </button>
        );
      })}
      {hidden > 0 && <p className="lesson-note">And {counted(hidden, 'more problem')}.</p>}
    </div>
  );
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
