import { typeset, type Formula } from '../../../oboxml/typeset.ts';

self.addEventListener('message', ({ data }: MessageEvent<Formula>) => postMessage(typeset(data)));
postMessage('ready');
