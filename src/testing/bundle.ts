import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** What a user's page pays for an import from the project's root: bundled, minified and gzipped. */
export function bundledSize(contents: string) {
  const stdin = { contents, resolveDir: '.' };
  const built = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(built.outputFiles[0].contents).length;
}
