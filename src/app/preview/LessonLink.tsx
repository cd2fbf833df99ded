import { Pencil } from 'lucide-react';
import { useEffect, useState, type ReactNode, type SyntheticEvent } from 'react';
import type { DraftNode } from '../../oboxml/draft.ts';
import { titleOf } from '../../oboxml/model/attributes.ts';
import { editionOf } from '../../oboxml/packed-lesson.ts';
import type { SharedModule } from '../../permalink/state.ts';
import type { Host } from '../../player/host.ts';
import { Lesson } from '../../player/Lesson.tsx';
import { browserStore } from '../../player/progress/browser-store.ts';
import { Button } from '../../ui/Button.tsx';
import { openModule } from '../share/open-link.ts';
import { useLessonLink } from '../store/lesson-link.ts';
import { reportFailure } from '../store/notices.ts';
import { filesWorker } from '../store/worker.ts';
import './lesson-link.css';
import { typesetter } from './math/typesetter.ts';

type Opened = { draft: DraftNode; host: Host } | { reasons: readonly string[] };

async function open(source: string): Promise<Opened> {
  const compiled = await filesWorker.call('links', 'compileLesson', source);
  if ('reasons' in compiled) return compiled;
  const host = { typesetter, progress: browserStore(editionOf(source)) };
  return { draft: JSON.parse(compiled.json) as DraftNode, host };
}

/** In a new entry of the history, so that Back returns to the lesson. */
async function editCopy(shared: SharedModule): Promise<void> {
  history.pushState(null, '', location.pathname + location.search);
  await openModule(shared).catch(reportFailure);
  useLessonLink.setState({ lesson: null });
}

/** The app takes no drop that it has not seen coming, so none opens in the editor behind a lesson. */
const keepFromApp = (event: SyntheticEvent): void => event.stopPropagation();

/** What a learner gets from a lesson link. */
export function LessonLink({ shared }: { readonly shared: SharedModule }): ReactNode {
  const [opened, setOpened] = useState<Opened>();
  const title = opened && 'draft' in opened ? titleOf(opened.draft, shared.name ?? 'Lesson') : '';

  useEffect(() => {
    open(shared.source).then(setOpened, (error: unknown) =>
      setOpened({ reasons: [String(error)] }),
    );
  }, [shared.source]);

  useEffect(() => {
    const before = document.title;
    document.title = title || before;
    return () => void (document.title = before);
  }, [title]);

  if (!opened) return null;
  const edit = (): void => void editCopy(shared);
  if ('reasons' in opened) return <BrokenLesson reasons={opened.reasons} onEdit={edit} />;

  const tools = (
    <Button icon={Pencil} aria-label="Edit a copy" title="Edit a copy" onClick={edit}>
      <span className="player-tool-label">Edit a copy</span>
    </Button>
  );
  return (
    <main onDragOver={keepFromApp}>
      <section aria-label="Preview">
        <Lesson draft={opened.draft} host={opened.host} canStartOver tools={tools} />
      </section>
    </main>
  );
}

interface BrokenLessonProps {
  readonly reasons: readonly string[];
  readonly onEdit: () => void;
}

function BrokenLesson({ reasons, onEdit }: BrokenLessonProps): ReactNode {
  return (
    <main className="broken-lesson lesson" onDragOver={keepFromApp}>
      <h1>This lesson cannot be shown</h1>
      <p role="alert">
        Its module has an error. Tell the person who sent you the link, or mend a copy yourself.
      </p>
      <Button variant="primary" className="lesson-button" onClick={onEdit}>
        Edit a copy
      </Button>
      <ul className="muted">
        {reasons.map((reason, index) => (
          <li key={index}>{reason}</li>
        ))}
      </ul>
    </main>
  );
}
