/** What to say when JSON leaves the page. Obojobo imports null ids, and then no attempt starts. */
export function nullIdsAdvice(json: string): string | undefined {
  if (!json.includes('"id": null')) return undefined;
  return 'This JSON has null ids, so it is not for Obojobo. Use Download, For Obojobo.';
}
