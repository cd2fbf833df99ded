// The library as users get it, from the build. tsx would add code of its own to the source.
import { fileURLToPath } from 'node:url';

export const builtPath = (path: string): string =>
  fileURLToPath(new URL(`../dist/${path}`, import.meta.url));

const load = <Module>(path: string): Promise<Module> => import(`../dist/lib/${path}.js`);

export const oboxml = await load<typeof import('../src/oboxml/index.ts')>('oboxml/index');
export const wbxml =
  await load<typeof import('../src/module-wbxml/index.ts')>('module-wbxml/index');
export const bytes =
  await load<typeof import('../src/capture/bytes/index.ts')>('capture/bytes/index');
export const capture = await load<typeof import('../src/capture/index.ts')>('capture/index');
export const convert = await load<typeof import('../src/convert/index.ts')>('convert/index');
export const permalink = await load<typeof import('../src/permalink/index.ts')>('permalink/index');
export const { JsonPrinter } =
  await load<typeof import('../src/oboxml/json/printer.ts')>('oboxml/json/printer');
