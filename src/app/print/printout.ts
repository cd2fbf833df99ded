// Puts a printout into the page, where only the printer sees it. Phones cannot print a frame.
import './print.css';

export interface Printout {
  /** Settles once its pictures and fonts are there, or have had their time. */
  readonly loaded: Promise<unknown>;
  remove(): void;
}

const MOST_WAIT_MS = 10_000;

export function mountPrintout(html: string): Printout {
  const parsed = new DOMParser().parseFromString(html, 'text/html');
  const styles = new CSSStyleSheet();
  styles.replaceSync(parsed.querySelector('style')?.textContent ?? '');

  // A shadow tree keeps our styles and its own apart, but can define neither fonts nor sheets.
  const host = document.createElement('div');
  host.className = 'printout-host';
  const shadow = host.attachShadow({ mode: 'open' });
  shadow.adoptedStyleSheets = [styles];
  shadow.append(...parsed.body.children);
  const shared = [...styles.cssRules].filter(({ cssText }) => /^@(page|font-face)/.test(cssText));
  const pageStyles = document.createElement('style');
  pageStyles.textContent = shared.map(({ cssText }) => cssText).join('\n');
  document.head.append(pageStyles);
  document.body.append(host);

  // A PDF is named after the title.
  const { title } = document;
  document.title = parsed.title;

  // What is not drawn on screen would ask for its fonts only when it is too late.
  const hasFormulas = shadow.querySelector('.katex') !== null;
  const fonts = [...document.fonts].filter(({ family }) => hasFormulas && family.includes('KaTeX'));
  const images = [...shadow.querySelectorAll('img')];
  const loaded = Promise.race([
    Promise.allSettled([
      ...fonts.map((font) => font.load()),
      ...images.map((each) => each.decode()),
    ]),
    new Promise((resolve) => setTimeout(resolve, MOST_WAIT_MS)),
  ]);
  return {
    loaded,
    remove() {
      host.remove();
      pageStyles.remove();
      document.title = title;
    },
  };
}
