// Part of the service worker. A tab that stays open while another takes an update still runs the
// earlier version, and loads its parts on demand. The host may have dropped those files, so they are
// kept here until no such tab is left.
const { registration, clients } = self;
const ASSETS = `${registration.scope}assets/`;
const EARLIER = `draftwire-earlier-${registration.scope}`;

async function keepPresentFiles() {
  const earlier = await caches.open(EARLIER);
  for (const name of await caches.keys()) {
    if (name === EARLIER || !name.endsWith(registration.scope)) continue;
    const cache = await caches.open(name);
    for (const request of await cache.keys()) {
      const response = request.url.startsWith(ASSETS) && (await cache.match(request));
      if (response) await earlier.put(request, response);
    }
  }
}

async function dropIfUnused() {
  const isUpdating = registration.installing || registration.waiting;
  if (!isUpdating && (await clients.matchAll()).length === 0) await caches.delete(EARLIER);
}

/** A name in assets/ has a hash of its content, so any copy of that name is right. */
async function findAsset(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

self.addEventListener('install', (event) => {
  // Where there is no room for them, the update is still wanted.
  if (registration.active) event.waitUntil(keepPresentFiles().catch(() => undefined));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.mode === 'navigate') event.waitUntil(dropIfUnused());
  else if (request.url.startsWith(ASSETS)) event.respondWith(findAsset(request));
});
