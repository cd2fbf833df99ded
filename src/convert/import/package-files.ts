import type { Zip } from '../../base/zip.ts';
import { type FindFile, percentDecoded } from './images.ts';

/** What Common Cartridge, Moodle and Blackboard write for "the folder of this package's files". */
const FILE_BASE =
  /^(?:\$IMS[-_]CC[-_]FILE_?BASE\$|@@PLUGINFILE@@|@X@EmbeddedFile\.location@X@)\/?/i;
/** Blackboard's address for `csfiles/home_dir/cell__xid-12_1.png` ends in `xid-12_1`. */
const BLACKBOARD_FILE = /__(xid-[\d_]+)\.\w+$/;

/** Finds a package's files from the addresses in one of its documents: `filesOf(zip)(path)`. */
export function filesOf(zip: Zip): (documentPath: string) => FindFile {
  const byPath = new Map(zip.names.map((name) => [name.toLowerCase(), name]));
  const byFileName = new Map<string, string | undefined>();
  for (const [path, name] of byPath) {
    const fileName = BLACKBOARD_FILE.exec(path)?.[1] ?? lastPart(path);
    byFileName.set(fileName, byFileName.has(fileName) ? undefined : name);
  }

  return (documentPath) => (address) => {
    const written = percentDecoded(address.replace(/[?#].*/s, '')).replace(FILE_BASE, '');
    const path = written.replaceAll('\\', '/').toLowerCase();
    const candidates = [`${documentPath.toLowerCase()}/../${path}`, path, `web_resources/${path}`];
    const found = candidates.map((candidate) => byPath.get(normalised(candidate))).find(Boolean);
    // Exporters disagree on what a path is relative to, so a name that only one file has will do.
    const name = found ?? byFileName.get(lastPart(path));
    return name === undefined ? undefined : zip.read(name);
  };
}

function lastPart(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function normalised(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}
