import type { CSSProperties, ReactNode } from 'react';
import { isPlayer, sandboxFor } from '../../oboxml/model/addresses.ts';

interface SandboxProps {
  readonly url: URL;
  readonly title: string;
  readonly style?: CSSProperties;
}

/** Another site's page, kept apart from ours. */
export function Sandbox({ url, title, style }: SandboxProps): ReactNode {
  // The key makes a new frame for a new address, which keeps edits out of the browser's history.
  return (
    <iframe
      key={url.href}
      sandbox={sandboxFor(url)}
      src={url.href}
      title={title}
      style={style}
      allowFullScreen={isPlayer(url)}
      referrerPolicy="strict-origin"
    />
  );
}
