import { useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { textOf, wordOf } from '../../oboxml/model/attributes.ts';
import { useAskAbout, useSession, useSessionState } from '../context.ts';
import type { Typesetter } from '../host.ts';
import { isTooLarge } from '../safety/html-size.ts';
import { sanitizeHtml } from '../safety/html.ts';
import type { BlockProps } from './Block.tsx';

const MAX_NAMED = 8;

export function Html({ part }: BlockProps): ReactNode {
  const html = textOf(part.node, 'html');
  if (isTooLarge(html)) {
    return (
      <p className="lesson-note">This HTML is too long to show, or leaves too many tags open.</p>
    );
  }
  return <Markup html={html} align={wordOf(part.node, 'align')} />;
}

function Markup({ html, align }: { readonly html: string; readonly align: string }): ReactNode {
  const allowsRemote = useSessionState((state) => state.allowsRemote);
  const { typesetter, aids } = useSession().host;
  const host = useRef<HTMLDivElement>(null);
  const safe = useMemo(() => sanitizeHtml(html, allowsRemote), [html, allowsRemote]);
  useAskAbout(safe.blockedHosts);

  useLayoutEffect(() => {
    if (!host.current) return undefined;
    host.current.replaceChildren(safe.content.cloneNode(true));
    const cancellations = [...host.current.querySelectorAll('.latex')].map((element) =>
      typesetInPlace(element, typesetter),
    );
    return () => cancellations.forEach((cancel) => cancel());
  }, [safe, typesetter]);

  return (
    <>
      <div
        ref={host}
        className="lesson-html"
        data-align={align}
        data-coloured={safe.isColoured || undefined}
      />
      {aids && safe.removed.length > 0 && (
        <p className="lesson-note">
          Left out for safety: {safe.removed.slice(0, MAX_NAMED).join(', ')}
          {safe.removed.length > MAX_NAMED && ' and more'}
        </p>
      )}
    </>
  );
}

function typesetInPlace(element: Element, typesetter: Typesetter): () => void {
  const latex = element.textContent;
  return typesetter.request({ latex, isDisplay: false }, (result) => {
    if ('error' in result) {
      element.classList.add('lesson-latex-faulty');
      element.setAttribute('title', result.error);
    } else {
      element.innerHTML = result.html;
      element.setAttribute('role', 'math');
      element.setAttribute('aria-label', latex);
    }
  });
}
