import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type ReactNode,
  type SubmitEvent,
} from 'react';
import { exportAs } from '../documents/exporting.ts';
import { useDocuments } from '../store/documents.ts';
import { reportFailure } from '../store/notices.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { download, fileName } from '../ui/export.ts';
import { mountPrintout, type Printout } from './printout.ts';

const MOST_VARIANTS = 9999;

/** Keeps the chosen printout ready while it is open, so that every way of printing gets it. */
export function PrintDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [isKey, setKey] = useState(false);
  const [typed, setTyped] = useState('1');
  const variant = Number(typed);
  const isValid = Number.isInteger(variant) && variant >= 1 && variant <= MOST_VARIANTS;
  const ready = useRef<Promise<string | null>>(null);
  const close = useEffectEvent(onClose);

  useEffect(() => {
    if (!isValid) return undefined;
    let isCurrent = true;
    let printout: Printout | undefined;
    async function prepare(): Promise<string | null> {
      const { content } = await exportAs('print', { isKey, variant });
      if (content === null) close();
      if (typeof content !== 'string' || !isCurrent) return null;
      printout = mountPrintout(content);
      await printout.loaded;
      return isCurrent ? content : null;
    }
    ready.current = prepare().catch((error: unknown) => {
      close();
      reportFailure(error);
      return null;
    });
    return () => {
      isCurrent = false;
      printout?.remove();
    };
  }, [isKey, variant, isValid]);

  const [isWaiting, setWaiting] = useState(false);
  async function whenReady(act: (html: string) => void): Promise<void> {
    if (isWaiting) return;
    setWaiting(true);
    const html = await ready.current;
    setWaiting(false);
    if (html) act(html);
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    void whenReady(() => window.print());
  }

  function save(html: string): void {
    const name = `${useDocuments.getState().name}, ${isKey ? 'key' : 'copy'} ${variant}`;
    download(fileName(name, 'html'), html);
  }

  return (
    <Dialog title="Print this module" onClose={onClose}>
      <form className="print-form" onSubmit={submit}>
        <fieldset aria-label="What to print">
          <label>
            <input type="radio" name="copy" checked={!isKey} onChange={() => setKey(false)} />
            Learner’s copy
          </label>
          <label>
            <input type="radio" name="copy" checked={isKey} onChange={() => setKey(true)} />
            Answer key, with solutions
          </label>
        </fieldset>
        <label>
          Variant
          <input
            className="field"
            type="number"
            min={1}
            max={MOST_VARIANTS}
            required
            aria-invalid={!isValid}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </label>
        <p className="muted">
          The variant fixes which questions are drawn and how choices are shuffled. Print the copy
          and the key with the same number. For a PDF, choose that as the printer.
        </p>
        <div className="dialog-actions">
          <Button variant="outlined" disabled={!isValid} onClick={() => void whenReady(save)}>
            Save as HTML
          </Button>
          <Button type="submit" variant="primary">
            {isWaiting ? 'Preparing…' : 'Print'}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
