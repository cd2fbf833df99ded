import react from '@vitejs/plugin-react';
import { readdirSync, readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { builtModules } from './.ci/player.js';

// CodeMirror and KaTeX write inline styles. Pictures, media and frames from elsewhere are for the
// preview, which asks the reader first.
const POLICY = [
  "default-src 'self'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "img-src 'self' data: http: https:",
  'media-src data: http: https:',
  'frame-src http: https:',
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any host. The development server needs inline script. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY } },
  ],
};

/** Writes sw.js, which keeps every file for offline use. src/app/shell/offline.ts registers it. */
const offline = VitePWA({
  injectRegister: false,
  registerType: 'prompt',
  manifest: {
    name: 'Draftwire',
    short_name: 'Draftwire',
    theme_color: '#1d5bc7',
    icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,woff2}'],
    clientsClaim: true,
    importScripts: ['earlier-files.js'],
    inlineWorkboxRuntime: true,
    // The app has one address, and other pages may live below it.
    navigateFallback: null,
    ignoreURLParametersMatching: [/.*/],
  },
});

/** Found by what they import, so that `npm run fuzz` misses none, whatever it is called. */
function propertyTests(): string[] {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' });
  return files
    .filter((file) => /\.test\.tsx?$/.test(file))
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .filter((path) => readFileSync(path, 'utf8').includes('testing/fuzz.ts'));
}

function testsOf(mode: string): string[] {
  if (mode === 'browsers') return ['e2e/browsers/journey.ts'];
  return mode === 'fuzz' ? propertyTests() : ['{src,e2e}/**/*.test.{ts,tsx}'];
}

export default defineConfig(({ mode }) => ({
  // Relative addresses let the built site work from any sub-path.
  base: './',
  plugins: [react(), builtModules(), contentSecurityPolicy, offline],
  worker: { format: 'es', plugins: () => [builtModules()] },
  // The development server does not look into workers, and reloads the page on meeting a new library.
  optimizeDeps: { entries: ['index.html', 'src/worker/main.ts'] },
  // The benchmark watches the size of the first load, compressed.
  build: { outDir: 'dist/site', assetsInlineLimit: 0, chunkSizeWarningLimit: 1000 },
  test: {
    include: testsOf(mode),
    maxWorkers: '100%',
    globalSetup: 'src/testing/corpus.ts',
    testTimeout: mode === 'fuzz' ? 0 : 120_000,
  },
}));
