// Builds what an exported lesson carries: the player's script and styles, and KaTeX's styles. Each
// becomes a module of strings, so that the page's worker and the command load it alike.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const OPTIONS = { absWorkingDir: ROOT, bundle: true, minify: true, write: false, metafile: true };

async function player() {
  const { outputFiles, metafile } = await build({
    ...OPTIONS,
    entryPoints: ['src/player/standalone/main.tsx'],
    outdir: 'dist',
    target: ['es2023', 'chrome111'],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const output = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text;
  // Inside a <script>, the start of a comment could hide the end tag from the browser.
  const script = output('.js').replaceAll('<!--', '\\x3C!--');
  const scriptHash = `sha256-${createHash('sha256').update(script).digest('base64')}`;
  return { values: { script, scriptHash, styles: output('.css') }, metafile };
}

async function formulaStyles() {
  const resolveDir = resolve(ROOT, 'node_modules/katex/dist');
  const everyFormat = readFileSync(resolve(resolveDir, 'katex.min.css'), 'utf8');
  const contents = everyFormat.replaceAll(/,url\([^)]+\.(woff|ttf)\) format\([^)]+\)/g, '');
  const { outputFiles, metafile } = await build({
    ...OPTIONS,
    stdin: { contents, resolveDir, loader: 'css' },
    loader: { '.woff2': 'dataurl' },
  });
  return { values: { styles: outputFiles[0].text }, metafile };
}

const MODULES = { player, 'formula-styles': formulaStyles };

async function buildModule(name) {
  const { values, metafile } = await MODULES[name]();
  const lines = Object.entries(values).map(
    ([key, text]) => `export const ${key} = ${JSON.stringify(text)};\n`,
  );
  const sources = Object.keys(metafile.inputs).filter((path) => path.startsWith('src/'));
  return { code: lines.join(''), sources };
}

/**
 * Gives the site, the development server and the tests `#built/…`, made afresh from the source.
 * @type {() => import('vite').Plugin}
 */
export const builtModules = () => ({
  name: 'built-modules',
  enforce: 'pre',
  resolveId: { filter: { id: /^#built\// }, handler: (id) => `virtual:${id.slice(1)}` },
  load: {
    filter: { id: /^virtual:built\// },
    async handler(id) {
      const { code, sources } = await buildModule(id.slice('virtual:built/'.length));
      for (const path of sources) this.addWatchFile(resolve(ROOT, path));
      return code;
    },
  },
});

// Run as a command, it writes them for the library.
if (process.argv[2] === '--write') {
  const folder = resolve(ROOT, 'dist/built');
  mkdirSync(folder, { recursive: true });
  for (const name of Object.keys(MODULES)) {
    writeFileSync(resolve(folder, `${name}.js`), (await buildModule(name)).code);
  }
}
