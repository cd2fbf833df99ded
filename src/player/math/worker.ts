import { typeset, type Formula } from './typeset.ts';

self.addEventListener('message', ({ data }: MessageEvent<Formula>) => postMessage(typeset(data)));
postMessage('ready');
