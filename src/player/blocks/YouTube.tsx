import { Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { sizeOf } from '../../oboxml/model/attributes.ts';
import { useAskAbout, useSessionState } from '../context.ts';
import { shortTextOf } from '../parts/limits.ts';
import type { BlockProps } from './Block.tsx';
import { notLoadedFrom, Placeholder } from './Placeholder.tsx';
import { Sandbox } from './Sandbox.tsx';

export function YouTube({ part }: BlockProps): ReactNode {
  const allowsRemote = useSessionState((state) => state.allowsRemote);
  const videoId = shortTextOf(part.node, 'videoId').trim();
  const isValid = /^[\w-]+$/.test(videoId);
  const url = new URL(`https://www.youtube-nocookie.com/embed/${isValid ? videoId : ''}`);
  for (const end of ['start', 'end']) {
    const seconds = Math.floor(sizeOf(part.node, `${end}Time`));
    if (seconds > 0) url.searchParams.set(end, String(seconds));
  }
  useAskAbout(isValid ? [url.host] : []);

  const reason = isValid
    ? notLoadedFrom(url)
    : 'Its videoId must be what follows v= in the video’s address.';
  return (
    <div className="lesson-video">
      {isValid && allowsRemote ? (
        <Sandbox url={url} title="YouTube video" />
      ) : (
        <Placeholder icon={Play} title="YouTube video" reason={reason} />
      )}
    </div>
  );
}
