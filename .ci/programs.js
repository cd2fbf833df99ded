// Finds and installs the programs that the tests drive.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

// The shell first: the whole browser draws its own window for every test, even when headless.
const CHROMIUM_NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

/** @param {string} name @returns {string | undefined} */
export function findOnPath(name) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** Undefined leaves the choice to Playwright. @returns {string | undefined} */
export function findChromium() {
  return process.env.CHROMIUM_PATH || CHROMIUM_NAMES.map(findOnPath).find(Boolean);
}

/** @param {string} command @returns {boolean} whether it succeeded */
export function run(command) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0;
}

/** @param {string} name @returns {boolean} whether it is now installed */
export function installDebianPackage(name) {
  if (process.getuid?.() !== 0 || !findOnPath('apt-get')) return false;
  return run(`apt-get update -qq && apt-get install -y -qq --no-install-recommends ${name}`);
}
