// All that helps with writing beyond plain editing. It loads once the editor is on screen.
import type { Extension } from '@codemirror/state';
import { searching } from '../ui/searching.ts';
import { commandKeymap } from './commands.ts';
import { completion } from './completion.ts';
import { diagnostics } from './diagnostics.ts';
import { embeddedImages } from './embedded-images.ts';
import { hoverHelp } from './hover.ts';
import { clickToFollow } from './ids.ts';
import { spelling } from './spelling.ts';

export const assistance: Extension = [
  diagnostics,
  completion,
  hoverHelp,
  spelling,
  embeddedImages,
  clickToFollow,
  commandKeymap,
  searching,
];
