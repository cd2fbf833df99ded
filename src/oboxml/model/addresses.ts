// Every address in a module passes through here before the browser sees it.

const WEB = ['http:', 'https:'];

/** Players that do not start without their own storage. Every other frame gets no origin at all. */
const PLAYERS = ['www.youtube-nocookie.com', 'www.youtube.com', 'player.vimeo.com'];

/** A relative address gives undefined: it means a file on an Obojobo server, not one of ours. */
function parse(written: string, protocols: readonly string[]): URL | undefined {
  const trimmed = written.trim();
  const absolute = trimmed.startsWith('//') ? `https:${trimmed}` : trimmed;
  const url = URL.canParse(absolute) ? new URL(absolute) : undefined;
  return url && protocols.includes(url.protocol) ? url : undefined;
}

export function linkAddress(written: string): string | undefined {
  return parse(written, [...WEB, 'mailto:'])?.href;
}

export function webAddress(written: string): URL | undefined {
  return parse(written, WEB);
}

/** An image, a sound or a video that is in the address itself, and so needs no request. */
export function isEmbedded(written: string): boolean {
  return /^\s*data:(image|audio|video)\//i.test(written);
}

export const LINK_ATTRIBUTES = { target: '_blank', rel: 'noopener noreferrer' };

export function isPlayer(url: URL): boolean {
  return PLAYERS.includes(url.hostname);
}

export function sandboxFor(url: URL): string {
  const always = 'allow-scripts allow-forms allow-presentation';
  return isPlayer(url) ? `${always} allow-same-origin` : always;
}

const HOST_FIRST = /^[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+(:\d+)?(?=[/?#]|$)/u;
const FILE_ENDING =
  /\.(x?html?|r?md|pdf|png|jpe?g|gif|svg|webp|txt|docx?|pptx?|xlsx?|csv|zip|php|aspx?|xml|js|json|css|py|ipynb|mp[34])$/i;

/** Obojobo lets a link in text, and an IFrame, begin with a bare host name: `www.example.org`. */
export function withScheme(written: string): string {
  const [host] = HOST_FIRST.exec(written.trim()) ?? [];
  return host && !FILE_ENDING.test(host) ? `https://${written.trim()}` : written;
}
