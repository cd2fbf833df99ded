import { useId, useState, type ReactNode, type SubmitEvent } from 'react';
import { Button } from '../../ui/Button.tsx';

interface HostedAddressProps {
  readonly address: string;
  readonly onChange: (address: string) => void;
}

/** Lets links point to a hosted Draftwire. Empty means this page's own address. */
export function HostedAddress({ address, onChange }: HostedAddressProps): ReactNode {
  const [typed, setTyped] = useState(address);
  const id = useId();

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onChange(typed.trim());
  }

  return (
    <form className="share-row" onSubmit={submit}>
      <label htmlFor={id}>Hosted address</label>
      <input
        id={id}
        className="field"
        type="url"
        pattern="https?://.+"
        placeholder="https://example.org/draftwire/"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Button type="submit" variant="outlined">
        Use it
      </Button>
    </form>
  );
}
