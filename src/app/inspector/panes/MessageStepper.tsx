import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { grouped } from '../../../base/wording.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { captureInspection } from '../capture-inspection.ts';
import { showMessage } from '../capture.ts';

/** Where the list is in another tab: says which message is shown, and leads to its neighbours. */
export function MessageStepper(): ReactNode {
  const { conversation, message } = captureInspection.useStore(({ summary }) => summary) ?? {};
  if (!conversation || !message) return null;
  const { number, title } = message;
  return (
    <div className="inspect-banner message-stepper">
      <span aria-live="polite">
        {title}{' '}
        <span className="muted">
          ({grouped(number)} of {grouped(conversation.rows)})
        </span>
      </span>
      <IconButton
        icon={ChevronLeft}
        label="Previous message"
        data-repeats
        disabled={number === 1}
        onClick={() => showMessage(number - 1)}
      />
      <IconButton
        icon={ChevronRight}
        label="Next message"
        data-repeats
        disabled={number === conversation.rows}
        onClick={() => showMessage(number + 1)}
      />
    </div>
  );
}
