let painted: Promise<void> | undefined;

/**
 * For a part that is on screen from the start, but that typing can do without. Asked for while the
 * page is first drawn, it loads once that is done, and so never holds up the editor.
 */
export async function afterFirstPaint<Part>(load: () => Promise<Part>): Promise<Part> {
  await (painted ??= new Promise((resolve) => {
    // React draws in a task of its own, which the second frame is sure to follow.
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)));
  }));
  return load();
}
