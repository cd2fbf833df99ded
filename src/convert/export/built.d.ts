// What .ci/player.js builds. The library finds it through "imports" in package.json.

declare module '#built/player' {
  export const script: string;
  /** For the Content Security Policy, as `sha256-…`. */
  export const scriptHash: string;
  export const styles: string;
}

declare module '#built/formula-styles' {
  /** KaTeX's style sheet, with its fonts inside. */
  export const styles: string;
}
