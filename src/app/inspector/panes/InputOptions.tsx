import { PackageOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ExplainedEnvelope } from '../../../capture/explain/envelopes.ts';
import { FORM_TITLES } from '../../../capture/bytes/form-titles.ts';
import { Button } from '../../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { captureInspection } from '../capture-inspection.ts';
import { changeSource, chooseLanguage, useCapture } from '../capture.ts';
import { parseOffset } from '../views/ranges.ts';
import { Fields } from '../views/Fields.tsx';
import { useChoices } from '../views/use-choices.ts';

const AUTOMATIC = 'Automatic';

/** How the input is read: its form, where it starts, its envelopes and its language. */
export function InputOptions(): ReactNode {
  const { form, language, charset } = useCapture();
  const summary = captureInspection.useStore((state) => state.summary);
  const { languages, charsets } = useChoices();
  const foundForm = summary && summary.form !== 'unknown' ? FORM_TITLES[summary.form] : undefined;
  const recognised = !form && (summary?.container ?? foundForm);
  const envelopes = summary?.message?.envelopes ?? [];
  const hasOwnPages = summary?.usesCodepages ?? false;

  return (
    <div className="input-options">
      <label>
        Read as
        <select
          className="field"
          value={form ?? ''}
          onChange={({ target }) => changeSource({ form: target.value || undefined })}
        >
          <option value="">{recognised ? `Found: ${recognised}` : AUTOMATIC}</option>
          {Object.entries(FORM_TITLES).map(([name, title]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <label className="input-language">
        Language
        <select
          className="field"
          value={hasOwnPages ? '' : (language ?? '')}
          disabled={hasOwnPages}
          onChange={({ target }) => chooseLanguage(target.value || undefined)}
        >
          <option value="">
            {hasOwnPages ? 'Your code pages' : (summary?.language ?? AUTOMATIC)}
          </option>
          {languages.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      </label>
      {(charset ?? summary?.charset) && (
        <label>
          Charset
          <select
            className="field"
            value={charset ?? ''}
            onChange={({ target }) => useCapture.setState({ charset: target.value || undefined })}
          >
            <option value="">{charset ? AUTOMATIC : summary?.charset}</option>
            {charsets.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      )}
      {!summary?.container && <StartOffset />}
      {envelopes.length > 0 && (
        <div className="input-envelopes">
          Taken off
          {envelopes.map((envelope, index) => (
            <EnvelopeButton key={index} envelope={envelope} />
          ))}
        </div>
      )}
    </div>
  );
}

function StartOffset(): ReactNode {
  const offset = useCapture((state) => state.offset);
  // What is being typed may not be a number yet.
  const [typed, setTyped] = useState<string>();

  function handleChange(text: string): void {
    setTyped(text);
    const parsed = parseOffset(text);
    if (parsed !== undefined || text === '') changeSource({ offset: parsed });
  }

  return (
    <label>
      Start offset
      <input
        className="field offset-field"
        placeholder="0"
        title="Decimal, or hex after 0x"
        value={typed ?? offset ?? ''}
        aria-invalid={Boolean(typed) && parseOffset(typed ?? '') === undefined}
        onChange={({ target }) => handleChange(target.value)}
        onBlur={() => setTyped(undefined)}
      />
    </label>
  );
}

function EnvelopeButton({ envelope }: { readonly envelope: ExplainedEnvelope }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        variant="outlined"
        icon={PackageOpen}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        {envelope.label}
      </Button>
      {isOpen && (
        <Dialog title={envelope.label} onClose={() => setOpen(false)}>
          <Fields fields={envelope.fields} />
        </Dialog>
      )}
    </>
  );
}
