export { createLink, readLink } from '../../permalink/index.ts';
