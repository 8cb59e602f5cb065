/** Keeps the site for use without a network. An open tab stays on its version until its user reloads. */
import { registerSW } from 'virtual:pwa-register';
import { notice } from '../state/notice';

export function keepOffline(): void {
  const update = registerSW({
    onNeedRefresh() {
      // The library reloads only tabs that were opened from the cache. The old files go for the others too.
      navigator.serviceWorker.addEventListener('controllerchange', () => location.reload(), { once: true });
      notice.value ??= {
        message: 'A new version of Upto is ready.',
        action: { label: 'Reload', run: update },
      };
    },
  });
}
