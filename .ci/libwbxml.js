// Installs libwbxml's tools where it can. The test that needs them says so when it is skipped.
import { findOnPath, installDebianPackage } from './programs.js';

if (!findOnPath('wbxml2xml') && !installDebianPackage('libwbxml2-utils')) {
  console.warn('wbxml2xml could not be installed. On Debian: apt-get install libwbxml2-utils');
}
