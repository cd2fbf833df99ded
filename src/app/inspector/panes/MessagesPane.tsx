import { ArrowLeft, ArrowRight, CircleX, Dot, Lightbulb, TriangleAlert } from 'lucide-react';
import { memo, useCallback, useId, type KeyboardEvent, type ReactNode } from 'react';
import type { Conversation, MessageRow } from '../../../capture/inspect/models.ts';
import { Button } from '../../../ui/Button.tsx';
import { Pane } from '../../ui/Pane.tsx';
import { formatSize } from '../../ui/quantities.ts';
import { captureInspection as inspection } from '../capture-inspection.ts';
import { showMessage, useCapture } from '../capture.ts';
import { useViewState } from '../view-state.ts';
import { Rows } from '../views/Rows.tsx';
import './messages-pane.css';

const ROW_HEIGHT = 40;
const DRAW_ALL_MESSAGES = 200;
const ARROWS = { request: ArrowRight, response: ArrowLeft, message: Dot };

/** In UTC, as the command prints it, so that two people speak of the same time. */
function describeTime(time: number | undefined): { clock: string; whole: string } | undefined {
  const whole = time === undefined ? null : new Date(time).toJSON();
  return whole ? { clock: whole.slice(whole.indexOf('T') + 1, -'Z'.length), whole } : undefined;
}

const joined = (...parts: unknown[]): string => parts.filter(Boolean).join(' · ');

interface MessageItemProps {
  readonly id: string;
  readonly row: MessageRow;
  readonly index: number;
  readonly count: number;
  readonly isSelected: boolean;
  readonly isEdited: boolean;
}

const MessageItem = memo(function MessageItem(props: MessageItemProps): ReactNode {
  const { id, row, index, count, isSelected, isEdited } = props;
  const { number, direction = 'message', command, httpStatus, size, outcome, isFailed } = row;
  const Arrow = ARROWS[direction];
  const time = describeTime(row.time);
  // Remarks and the summary count exchanges.
  const exchange = row.exchange && !row.isPaired && !isFailed && `exchange ${row.exchange}`;
  return (
    <div
      id={id}
      className="row message-row"
      role="option"
      aria-selected={isSelected}
      aria-posinset={index + 1}
      aria-setsize={count}
      title={joined(row.place, time?.whole, outcome)}
      data-paired={row.isPaired || undefined}
      data-damaged={row.isDamaged || undefined}
      data-failed={isFailed || undefined}
      onClick={() => showMessage(number)}
    >
      <span className="message-number">{number} </span>
      <span className="message-line">
        <Arrow size={13} aria-hidden />
        <span className="row-text">
          {command && <b>{command} </b>}
          <span className="muted">{direction}</span> {httpStatus}
          {isEdited && <i> edited</i>}{' '}
        </span>
        <span className="message-figure">{time?.clock} </span>
      </span>
      <span className="message-line message-outcome">
        {isFailed && <CircleX size={13} role="img" aria-label="failed" />}
        {!isFailed && row.isDamaged && <TriangleAlert size={13} aria-hidden />}
        <span className="row-text">{joined(exchange, outcome)} </span>
        <span className="message-figure">{size > 0 ? formatSize(size) : 'no body'}</span>
      </span>
    </div>
  );
});

async function showRow(index: number, isFailuresOnly: boolean): Promise<void> {
  const [row] = (await inspection.ask('messageRows', index, 1, isFailuresOnly)) ?? [];
  if (row) showMessage(row.number);
}

function Overview({ conversation }: { readonly conversation: Conversation }): ReactNode {
  const { summary, remarks } = conversation;
  return (
    <div className="messages-overview">
      <p>{summary}</p>
      {remarks.length > 0 && (
        <ul aria-label="Worth noticing">
          {remarks.map(({ text, message }, index) => (
            <li key={index}>
              <button type="button" onClick={() => showMessage(message + 1)}>
                <Lightbulb size={13} aria-hidden />
                {text}
              </button>
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}

interface MessagesPaneProps {
  /** Where panes are tabs: brings the selected message's tree into view. */
  readonly onOpen?: () => void;
}

/** Every request and response of a capture. The selected one is shown in the other panes. */
export function MessagesPane({ onOpen }: MessagesPaneProps): ReactNode {
  const { conversation, message } = inspection.useStore(({ summary }) => summary) ?? {};
  const revision = inspection.useStore((state) => state.revision);
  const { input, editedXml, otherEdits, message: editedNumber } = useCapture();
  const isFailuresOnly = useViewState((state) => state.isFailuresOnly);
  const id = useId();

  const fetchRows = useCallback(
    (first: number, count: number) => inspection.ask('messageRows', first, count, isFailuresOnly),
    [isFailuresOnly],
  );
  if (!conversation || !message) return null;
  const count = isFailuresOnly ? conversation.failedRows : conversation.rows;
  const current = isFailuresOnly ? message.failedRow : message.number - 1;

  function toggleFilter(): void {
    useViewState.setState({ isFailuresOnly: !isFailuresOnly });
    if (!isFailuresOnly && message?.failedRow === undefined) {
      showMessage(conversation?.opening ?? 1);
    }
  }

  function handleKey({ key }: KeyboardEvent): void {
    if (key === 'Enter') onOpen?.();
  }

  const tools = (
    <Button
      variant="outlined"
      aria-pressed={isFailuresOnly}
      disabled={conversation.failedRows === 0}
      onClick={toggleFilter}
    >
      Failures only
    </Button>
  );
  return (
    <Pane title="Messages" region="Messages" tools={tools}>
      <Overview conversation={conversation} />
      <Rows
        key={String(isFailuresOnly)}
        id={id}
        className="messages-list"
        role="listbox"
        aria-label="Message list"
        count={count}
        rowHeight={ROW_HEIGHT}
        drawAllUpTo={DRAW_ALL_MESSAGES}
        version={revision}
        fetchRows={fetchRows}
        drawRow={(row, index) => (
          <MessageItem
            key={row.number}
            id={`${id}${index}`}
            row={row}
            index={index}
            count={count}
            isSelected={row.number === message.number}
            isEdited={
              row.number === editedNumber
                ? editedXml !== undefined
                : Boolean(otherEdits?.has(row.number))
            }
          />
        )}
        current={current}
        start={input}
        revealOn={message}
        onMove={(index) => void showRow(index, isFailuresOnly)}
        onKeyDown={handleKey}
        onClick={onOpen}
      />
    </Pane>
  );
}
