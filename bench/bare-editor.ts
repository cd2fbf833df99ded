import type { Page } from '@playwright/test';
import { build } from 'esbuild';

const SCRIPT = `
  import { EditorView } from '@codemirror/view';
  globalThis.showEditor = (doc, anchor) => {
    const extensions = EditorView.theme({ '&': { height: '95vh' } });
    const scrollTo = EditorView.scrollIntoView(anchor, { y: 'center' });
    new EditorView({ doc, selection: { anchor }, extensions, scrollTo, parent: document.body }).focus();
  };`;

/** Fills the page with CodeMirror and nothing else, not even colours: the least that a key can cost. */
export async function showBareEditor(page: Page, text: string, cursor: number): Promise<void> {
  const stdin = { contents: SCRIPT, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false });
  await page.addScriptTag({ content: outputFiles[0]?.text });
  await page.evaluate(`showEditor(${JSON.stringify(text)}, ${cursor})`);
}
