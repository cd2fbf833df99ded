/** Takes ⟦ and ⟧ out of a case's text, and gives the range that they enclosed. */
export function unmark(marked: string) {
  const from = marked.indexOf('⟦');
  return { source: marked.replace(/[⟦⟧]/g, ''), from, to: marked.indexOf('⟧') - 1 };
}
