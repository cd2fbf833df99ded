/**
 * The elements whose content is text, so that white space in them is shown. The editor needs this
 * at each key and cannot wait for the worker, where the schema is; a test keeps the two in step.
 */
export const TEXT_ELEMENTS: ReadonlySet<string> = new Set(
  'p h1 h2 h3 h4 h5 h6 pre t li td th figcaption objective label description choice'.split(' '),
);
