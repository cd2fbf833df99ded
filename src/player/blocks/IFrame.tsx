import { AppWindow, ExternalLink, Play, RotateCw, ZoomIn, ZoomOut } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { LINK_ATTRIBUTES, webAddress, withScheme } from '../../oboxml/model/addresses.ts';
import { flagOf, sizeOf, textOf, wordOf } from '../../oboxml/model/attributes.ts';
import { clamp } from '../../oboxml/model/values.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useAskAbout, useSessionState } from '../context.ts';
import { shortTextOf } from '../parts/limits.ts';
import type { Part } from '../parts/parts.ts';
import type { BlockProps } from './Block.tsx';
import { notLoadedFrom, Placeholder } from './Placeholder.tsx';
import { Sandbox } from './Sandbox.tsx';

const WIDTHS = new Map([
  ['text-width', 722],
  ['max-width', 835],
]);
const MAX_PIXELS = 4_000;
const ZOOM_STEP = 0.1;
const MAX_ZOOM = 10;

interface FrameSettings {
  readonly width: number;
  readonly height: number;
  readonly hasBorder: boolean;
  readonly scalesToFit: boolean;
  readonly controls: readonly string[];
}

function settingsOf(part: Part): FrameSettings {
  const isPage = wordOf(part.node, 'type') === 'webpage';
  const usualControls = isPage ? 'reload,zoom,new-window' : 'reload';
  const controls =
    'controls' in part.node.content ? shortTextOf(part.node, 'controls') : usualControls;
  return {
    width:
      WIDTHS.get(wordOf(part.node, 'sizing')) ?? clamp(sizeOf(part.node, 'width'), 1, MAX_PIXELS),
    height: clamp(sizeOf(part.node, 'height'), 1, MAX_PIXELS),
    hasBorder: flagOf(part.node, 'border') ?? isPage,
    scalesToFit: (wordOf(part.node, 'fit') || (isPage ? 'scroll' : 'scale')) === 'scale',
    controls: controls.split(',').map((control) => control.trim()),
  };
}

export function IFrame({ part }: BlockProps): ReactNode {
  const allowsRemote = useSessionState((state) => state.allowsRemote);
  const [isStarted, setStarted] = useState(false);
  const url = webAddress(withScheme(textOf(part.node, 'src')));
  useAskAbout(url ? [url.host] : []);

  const settings = settingsOf(part);
  const { width, height, scalesToFit, hasBorder } = settings;
  const size = scalesToFit ? { aspectRatio: width / height } : { height };
  const title = shortTextOf(part.node, 'title') || shortTextOf(part.node, 'src') || 'Embedded page';

  let content: ReactNode;
  if (!url || !allowsRemote) {
    const reason = url ? notLoadedFrom(url) : 'Its address must begin with https: or http:.';
    content = <Placeholder icon={AppWindow} title={title} reason={reason} style={size} />;
  } else if (isStarted || flagOf(part.node, 'autoload')) {
    const zoom = sizeOf(part.node, 'initialZoom');
    content = (
      <LoadedFrame key={zoom} url={url} title={title} size={size} zoom={zoom} settings={settings} />
    );
  } else {
    content = (
      <div className="lesson-placeholder" style={size}>
        <strong>{title}</strong>
        <Button icon={Play} variant="primary" onClick={() => setStarted(true)}>
          View Content
        </Button>
      </div>
    );
  }
  return (
    <div className="lesson-frame" style={{ width }} data-border={hasBorder || undefined}>
      {content}
    </div>
  );
}

interface LoadedFrameProps {
  readonly url: URL;
  readonly title: string;
  readonly size: CSSProperties;
  readonly zoom: number;
  readonly settings: FrameSettings;
}

function LoadedFrame({ url, title, size, zoom: initial, settings }: LoadedFrameProps): ReactNode {
  const { width, scalesToFit, controls } = settings;
  const viewport = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(width);
  const [loads, setLoads] = useState(0);
  const [zoom, setZoom] = useState(clamp(initial, ZOOM_STEP, MAX_ZOOM));
  const zoomBy = (step: number): void => setZoom(clamp(zoom + step, ZOOM_STEP, MAX_ZOOM));

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry?.contentRect.width || width));
    if (viewport.current) observer.observe(viewport.current);
    return () => observer.disconnect();
  }, [width]);

  const scale = zoom * (scalesToFit ? room / width : 1);
  const style = { width: `${100 / scale}%`, height: `${100 / scale}%`, scale };
  return (
    <>
      <div ref={viewport} className="lesson-frame-viewport" style={size}>
        <Sandbox key={loads} url={url} title={title} style={style} />
      </div>
      <div className="lesson-frame-controls">
        {controls.includes('reload') && (
          <IconButton icon={RotateCw} label="Reload" onClick={() => setLoads(loads + 1)} />
        )}
        {controls.includes('zoom') && (
          <>
            <IconButton
              icon={ZoomOut}
              label="Zoom out"
              data-repeats
              onClick={() => zoomBy(-ZOOM_STEP)}
            />
            <span>{Math.round(zoom * 100)}%</span>
            <IconButton
              icon={ZoomIn}
              label="Zoom in"
              data-repeats
              onClick={() => zoomBy(ZOOM_STEP)}
            />
          </>
        )}
        {controls.includes('new-window') && (
          <a className="button" href={url.href} {...LINK_ATTRIBUTES}>
            <ExternalLink size={15} aria-hidden /> New window
          </a>
        )}
      </div>
    </>
  );
}
