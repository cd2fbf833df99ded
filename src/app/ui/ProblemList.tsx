import { CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Diagnostic, Fix } from '../../base/diagnostic.ts';
import { Button } from '../../ui/Button.tsx';
import { EmptyNote } from './Pane.tsx';
import './problem-list.css';

const ICONS = { error: CircleX, warning: TriangleAlert, info: Info };

interface ProblemListProps<Problem extends Diagnostic> {
  readonly problems: readonly Problem[];
  /** Where a problem is, in the user's terms: "12:5" or "byte 72". */
  readonly describePlace: (problem: Problem) => string;
  readonly onSelect: (problem: Problem) => void;
  readonly onFix?: (fix: Fix) => void;
}

export function ProblemList<Problem extends Diagnostic>(
  props: ProblemListProps<Problem>,
): ReactNode {
  const { problems, describePlace, onSelect, onFix } = props;
  if (problems.length === 0) return <EmptyNote>No problems.</EmptyNote>;

  return (
    <ul className="problem-list">
      {problems.map((problem, index) => {
        const { severity, message, rule, fix } = problem;
        const Icon = ICONS[severity];
        return (
          <li key={index} className="problem">
            <button type="button" className="problem-text" onClick={() => onSelect(problem)}>
              <Icon size={14} className={`severity-${severity}`} aria-hidden />
              <span className="problem-place">{describePlace(problem)}</span>
              <span>
                <span className="visually-hidden">{severity}: </span>
                {message} <span className="problem-rule">{rule}</span>
              </span>
            </button>
            {fix && onFix && (
              <Button className="problem-fix" title={fix.title} onClick={() => onFix(fix)}>
                <span>{fix.title}</span>
              </Button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
