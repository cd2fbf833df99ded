import { array } from './array.ts';
import { base64 } from './base64.ts';
import { binary } from './binary.ts';
import { bytea } from './bytea.ts';
import { characterDump } from './character-dump.ts';
import { dump, wordDump } from './dump.ts';
import { escaped } from './escaped.ts';
import { hex } from './hex.ts';
import { percent } from './percent.ts';
import { wireLog } from './wire-log.ts';

/** The form whose bytes start first is taken. Among those that start together, the first here. */
export const FORMS = [
  binary,
  characterDump,
  dump,
  wordDump,
  wireLog,
  array,
  bytea,
  escaped,
  percent,
  hex,
  base64,
];
