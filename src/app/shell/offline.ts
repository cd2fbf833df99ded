// Offline use. A new version waits until every tab of the old one has closed, or the user asks.
import { showAlert, showStatus } from '../store/notices.ts';

function offerUpdate(waiting: ServiceWorker): void {
  function update(): void {
    if (waiting.state !== 'installed') return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    waiting.postMessage({ type: 'SKIP_WAITING' });
  }
  showStatus({
    message: 'A new version of Draftwire is ready.',
    action: { label: 'Reload', run: update },
    isSticky: true,
  });
}

/** Without an offline copy, a part that loads on demand may be gone since a new release. */
export function offerReloadForMissingParts(): void {
  addEventListener('vite:preloadError', () => {
    showAlert({
      message:
        'A part of Draftwire could not be loaded. It may have been updated since this tab opened.',
      action: { label: 'Reload', run: () => location.reload() },
    });
  });
}

export async function keepOfflineCopy(): Promise<void> {
  // Browsers offer service workers only over HTTPS and on local addresses.
  if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
  try {
    const registration = await navigator.serviceWorker.register('sw.js');
    const offerIfWaiting = (): void => {
      if (registration.waiting && navigator.serviceWorker.controller) {
        offerUpdate(registration.waiting);
      }
    };
    offerIfWaiting();
    registration.addEventListener('updatefound', () => {
      registration.installing?.addEventListener('statechange', offerIfWaiting);
    });
  } catch {
    // Where storage is blocked there is no offline copy, and the app works without one.
  }
}
