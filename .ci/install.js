// Installs the dependencies, unless those installed are already the lock file's.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Draftwire needs Node 20.19 or later. This is Node ${process.versions.node}.`);
  process.exit(1);
}

const isMissing = Object.entries(readJson('package-lock.json').packages).some(
  ([folder, locked]) => {
    if (folder === '' || locked.optional) return false;
    const manifest = `${folder}/package.json`;
    return !existsSync(manifest) || readJson(manifest).version !== locked.version;
  },
);

// No dependency needs its install script, and our own would build what the caller builds next.
if (isMissing) execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
