import { Image, ImageOff } from 'lucide-react';
import { useState, type CSSProperties, type ReactNode } from 'react';
import { isEmbedded, webAddress } from '../../oboxml/model/addresses.ts';
import { sizeOf, textOf, wordOf } from '../../oboxml/model/attributes.ts';
import { useAskAbout, useSessionState } from '../context.ts';
import { shortTextOf } from '../parts/limits.ts';
import type { BlockProps } from './Block.tsx';
import { notLoadedFrom, Placeholder } from './Placeholder.tsx';
import { Caption } from './TextBlocks.tsx';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function Figure({ part }: BlockProps): ReactNode {
  const size = wordOf(part.node, 'size');
  const url = textOf(part.node, 'url');
  const style =
    size === 'custom' ? customSize(sizeOf(part.node, 'width'), sizeOf(part.node, 'height')) : {};
  return (
    <figure
      className="lesson-figure"
      data-size={size}
      data-caption={wordOf(part.node, 'captionWidth')}
    >
      <Picture key={url} written={url} alt={shortTextOf(part.node, 'alt')} style={style} />
      <Caption part={part} />
    </figure>
  );
}

/** With both sides given, a picture that has to shrink keeps their ratio. */
function customSize(width: number, height: number): CSSProperties {
  if (width && height) return { width, aspectRatio: width / height };
  return { width: width || undefined, height: height || undefined };
}

interface PictureProps {
  readonly written: string;
  readonly alt: string;
  readonly style: CSSProperties;
}

function Picture({ written, alt, style }: PictureProps): ReactNode {
  const allowsRemote = useSessionState((state) => state.allowsRemote);
  const [isBroken, setBroken] = useState(false);
  const url = webAddress(written);
  useAskAbout(url ? [url.host] : []);

  const title = alt || 'Image';
  if (url && !allowsRemote) {
    return <Placeholder icon={Image} title={title} reason={notLoadedFrom(url)} style={style} />;
  }
  const src = isEmbedded(written) ? written : url?.href;
  if (!src || isBroken) {
    const reason = isBroken ? 'This image could not be loaded.' : whyUnusable(written.trim());
    return <Placeholder icon={ImageOff} title={title} reason={reason} style={style} />;
  }
  return (
    <img
      src={src}
      alt={alt}
      style={style}
      referrerPolicy="no-referrer"
      onError={() => setBroken(true)}
    />
  );
}

function whyUnusable(written: string): string {
  if (written === '') return 'This image has no address.';
  if (UUID.test(written)) return 'An uploaded image. It needs its Obojobo server.';
  return 'Its address must begin with https:, http: or data:.';
}
