/**
 * What the page can ask of the worker. A service is a module of plain functions, loaded when it is
 * first called. Arguments and results must survive structured cloning, and any state that a service
 * keeps is lost when the worker restarts.
 */
export const SERVICES = {
  files: () => import('./services/files.ts'),
  importing: () => import('./services/importing.ts'),
  inspect: () => import('./services/inspect.ts'),
  links: () => import('./services/links.ts'),
  module: () => import('./services/module.ts'),
};
