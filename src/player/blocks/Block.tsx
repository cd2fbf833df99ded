import { memo, type ReactNode } from 'react';
import { shorten } from '../../base/wording.ts';
import { describeRule } from '../../oboxml/model/questions.ts';
import { Assessment } from '../assessment/Assessment.tsx';
import { MAX_LABEL } from '../parts/limits.ts';
import type { Part } from '../parts/parts.ts';
import { LooseInputs, Question } from '../questions/Question.tsx';
import { ActionButton } from './ActionButton.tsx';
import { Drawn } from './Drawn.tsx';
import { Excerpt } from './Excerpt.tsx';
import { Figure } from './Figure.tsx';
import { Html } from './Html.tsx';
import { IFrame } from './IFrame.tsx';
import { List } from './List.tsx';
import { Materia, ThirdParty } from './Placeholder.tsx';
import { Table } from './Table.tsx';
import { Break, Code, Heading, MathEquation, Text } from './TextBlocks.tsx';
import { usePortion } from './use-portion.tsx';
import { YouTube } from './YouTube.tsx';
import './blocks.css';

export interface BlockProps {
  readonly part: Part;
}

/** Draws any component. An edit redraws only the parts that it touched. */
export const Block = memo(function Block({ part }: BlockProps): ReactNode {
  if (part.name === 'Question') return <Question part={part} />;
  if (part.name === 'MCAssessment' || part.name === 'NumericAssessment') {
    return <LooseInputs part={part} />;
  }
  return (
    <Drawn part={part} className="lesson-block">
      {contentOf(part)}
    </Drawn>
  );
});

export function Blocks({ parts }: { readonly parts: readonly Part[] }): ReactNode {
  const [shown, more] = usePortion(parts, (part) => part.weight);
  return (
    <>
      {shown.map((part) => (
        <Block key={part.key} part={part} />
      ))}
      {more}
    </>
  );
}

function contentOf(part: Part): ReactNode {
  switch (part.name) {
    case 'Text':
      return <Text part={part} />;
    case 'Heading':
      return <Heading part={part} />;
    case 'List':
      return <List part={part} />;
    case 'Code':
      return <Code part={part} />;
    case 'Break':
      return <Break part={part} />;
    case 'Figure':
      return <Figure part={part} />;
    case 'Table':
      return <Table part={part} />;
    case 'MathEquation':
      return <MathEquation part={part} />;
    case 'HTML':
      return <Html part={part} />;
    case 'IFrame':
      return <IFrame part={part} />;
    case 'YouTube':
      return <YouTube part={part} />;
    case 'Materia':
      return <Materia part={part} />;
    case 'Excerpt':
      return <Excerpt part={part} />;
    case 'ActionButton':
      return <ActionButton part={part} />;
    case 'Assessment':
      return <Assessment part={part} />;
    case 'NumericAnswer':
      return <p>Answer: {shorten(describeRule(part.node), MAX_LABEL)}</p>;
    case undefined:
      return <ThirdParty part={part} />;
    default:
      return <Blocks parts={part.children} />;
  }
}
