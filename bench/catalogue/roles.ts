// One of the catalogue benchmark's processes. Each sends one answer to its parent, and ends with it.
import { pathToFileURL } from 'node:url';
import type * as Config from '../../core/config/env.js';
import type * as Heap from '../../core/process/heap.js';
import { packagePath } from '../../core/process/package.js';
import type * as Services from '../../core/process/services.js';
import type * as WarmUp from '../../gateway/cli/warm-up.js';
import type * as Server from '../../gateway/server.js';
import type * as Settings from '../../providers/viator/settings.js';
import type * as Simulated from '../../sandbox/index.js';
import type * as Sync from '../../subgraphs/activities/catalogue/sync.js';

export type Order =
  | { role: 'sandbox'; products: number }
  | { role: 'server'; variables: Config.Variables }
  | { role: 'sync'; variables: Config.Variables; products: number };

export interface SyncReport {
  steps: Record<string, { entries: number; seconds: number; cpuSeconds: number; perSecond: number }>;
  /** Each tenth of the product feed: time grows linearly if they take equally long. */
  tenths: { products: number; seconds: number; cpuSeconds: number; residentMegabytes: number }[];
  /** With their schedules and meeting points. */
  completeProductsPerSecond: number;
  peakResidentMegabytes: number;
}

/** The code that users run. Under tsx every named closure costs more. */
const built = <Module>(path: string): Promise<Module> =>
  import(pathToFileURL(packagePath(`dist/${path}.js`)).href) as Promise<Module>;

const { Env } = await built<typeof Config>('core/config/env');

const tenthsOf = (value: number): number => Math.round(value * 10) / 10;

/** Each call gives the wall and CPU time since the call before. */
function stopwatch(): () => { seconds: number; cpuSeconds: number } {
  let [wall, cpu] = [performance.now(), process.cpuUsage()];
  return () => {
    const [elapsed, { user, system }] = [performance.now() - wall, process.cpuUsage(cpu)];
    [wall, cpu] = [performance.now(), process.cpuUsage()];
    return { seconds: tenthsOf(elapsed / 1000), cpuSeconds: tenthsOf((user + system) / 1e6) };
  };
}

async function sync(variables: Config.Variables, products: number): Promise<SyncReport> {
  const { openServices } = await built<typeof Services>('core/process/services');
  const { readViatorSettings } = await built<typeof Settings>('providers/viator/settings');
  const { syncCatalogue } = await built<typeof Sync>('subgraphs/activities/catalogue/sync');
  const services = await openServices(new Env(variables), 'SANDBOX');
  const settings = readViatorSettings(services.env);
  if (!settings) throw new Error('The sandbox gave no key');

  const { steps, tenths }: Pick<SyncReport, 'steps' | 'tenths'> = { steps: {}, tenths: [] };
  const [whole, ofStep, ofTenth] = [stopwatch(), stopwatch(), stopwatch()];
  let residentMegabytes = 0;
  await syncCatalogue(services, settings, {
    signal: AbortSignal.timeout(30 * 60_000),
    onProgress({ step, entries, seconds, isDone }) {
      if (isDone) steps[step] = { entries, ...ofStep(), perSecond: Math.round(entries / seconds) };
      if (step !== 'products' || isDone) return;
      residentMegabytes = Math.max(residentMegabytes, Math.round(process.memoryUsage.rss() / 2 ** 20));
      if (entries < ((tenths.length + 1) * products) / 10) return;
      tenths.push({ products: entries, ...ofTenth(), residentMegabytes });
      residentMegabytes = 0;
    },
  });
  const completeProductsPerSecond = Math.round(products / whole().seconds);
  await services.close();
  return {
    steps,
    tenths,
    completeProductsPerSecond,
    peakResidentMegabytes: Math.round(process.resourceUsage().maxRSS / 1024),
  };
}

async function play(order: Order): Promise<unknown> {
  if (order.role === 'sync') return sync(order.variables, order.products);
  if (order.role === 'server') {
    (await built<typeof Heap>('core/process/heap')).tuneHeap();
    const { startServer } = await built<typeof Server>('gateway/server');
    const server = await startServer({ gateway: 'embedded' }, new Env(order.variables), 'SANDBOX');
    await (await built<typeof WarmUp>('gateway/cli/warm-up')).warmUp(server);
    return server.url;
  }
  const { Sandbox } = await built<typeof Simulated>('sandbox/index');
  return (await Sandbox.start({ rateLimitFactor: Infinity, tuning: { viatorProducts: order.products } }))
    .variables;
}

process.on('disconnect', () => process.exit());
process.send?.(await play(JSON.parse(process.argv[2] ?? '') as Order));
