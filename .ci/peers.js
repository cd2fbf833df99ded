// Installs, where it can, the other programs that tests compare us with or run in. A test that
// needs one says so when it is skipped.
import { findOnPath, installDebianPackage } from './programs.js';

const PACKAGES = {
  wbxml2xml: 'libwbxml2-utils',
  xmllint: 'libxml2-utils',
  pdftotext: 'poppler-utils',
  tshark: 'tshark',
  pandoc: 'pandoc',
  'firefox-esr': 'firefox-esr',
  WebKitWebDriver: 'webkit2gtk-driver',
  'xvfb-run': 'xvfb',
  xauth: 'xauth',
};

const missing = Object.entries(PACKAGES)
  .filter(([program]) => !findOnPath(program))
  .map(([, name]) => name)
  .join(' ');

if (missing && !installDebianPackage(missing)) {
  console.warn(`Some tests will be skipped. On Debian: apt-get install ${missing}`);
}
