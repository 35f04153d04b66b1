import { request } from 'undici';
import { settleHeap } from '../../core/process/heap.js';
import { formatInstant, SECOND, timeZoneAt } from '../../core/values/time.js';
import type { RunningServer } from '../server.js';

/** Uses once what is slow the first time, so that no user waits for it: both ends of HTTP, ciphers and time zones. */
export async function warmUp({ url, services }: RunningServer): Promise<void> {
  formatInstant(Date.now(), timeZoneAt({ latitude: 51.5, longitude: 0 }));
  services.sealer.seal('warm-up', null);
  try {
    const { body } = await request(`${url}/healthz`, { signal: AbortSignal.timeout(SECOND), reset: true });
    await body.json();
  } catch {
    // Some networks do not let a server reach itself.
  }
  settleHeap();
}
