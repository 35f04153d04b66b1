import { sleep } from '../core/concurrency/waiting.js';
import { Sandbox } from '../sandbox/index.js';
import type { SimulatedReply } from '../sandbox/kit/simulator.js';
import { Client } from '../test/support/client.js';
import { SCREENS, screenVariables, type Calls, type Screen } from './screens.js';
import { Servers, TRIPWEAVE } from './support/servers.js';
import { median, rounded } from './support/statistics.js';

const DELAY_MS = 200;
const COLD_ROUNDS = 3;
const WARM_UP_ROUNDS = 30;
const WARM_ROUNDS = 5;

const sum = (calls: Readonly<Calls>): number =>
  Object.values(calls).reduce((total, count) => total + count, 0);

/** Gives each screen's measurement a way to start new servers, on one sandbox. */
async function forEachScreen<Row>(
  measure: (screen: Screen, sandbox: Sandbox, withServer: WithServer) => Promise<Row>,
): Promise<Row[]> {
  const sandbox = await Sandbox.start({ rateLimitFactor: Infinity });
  const servers = new Servers(sandbox);
  const serving =
    (screen: Screen): WithServer =>
    async (nodeArgs, use) => {
      const server = await servers.start([...nodeArgs, TRIPWEAVE, '--live'], {
        ...screenVariables(screen, sandbox.url),
        PROVIDER_CALL_BUDGET: '0',
      });
      return use(new Client(server.url)).finally(() => server.stop());
    };
  try {
    const rows: Row[] = [];
    for (const screen of SCREENS) rows.push(await measure(screen, sandbox, serving(screen)));
    return rows;
  } finally {
    await servers.stop();
    await sandbox.close();
  }
}

type WithServer = <Value>(nodeArgs: string[], use: (client: Client) => Promise<Value>) => Promise<Value>;

export function measureCalls(): Promise<object[]> {
  return forEachScreen(async (screen, sandbox, withServer) => {
    async function count(client: Client): Promise<number> {
      sandbox.resetCalls();
      await screen.show(client);
      return sum(sandbox.counts);
    }
    const [cold, warm] = await withServer([], async (client) => [await count(client), await count(client)]);
    const unbatched = await withServer(['--import', 'dist/bench/contenders/unbatched.js'], count);
    return {
      screen: screen.name,
      cold,
      leastCold: sum(screen.cold),
      warm,
      leastWarm: sum(screen.warm),
      unbatched,
    };
  });
}

/** The answer takes the delay in all: the simulator's own work, and writing its JSON, count towards it. */
async function delayed(simulate: () => Promise<SimulatedReply>): Promise<SimulatedReply> {
  const delay = sleep(DELAY_MS);
  const reply = await simulate();
  const text = reply.text ?? JSON.stringify(reply.json);
  await delay;
  return { ...reply, text };
}

export function measureLatency(): Promise<object[]> {
  return forEachScreen(async (screen, sandbox, withServer) => {
    async function timed(client: Client): Promise<number> {
      const endDelay = sandbox.intercept(undefined, undefined, (_, next) => delayed(next));
      const startedAt = performance.now();
      await screen.show(client).finally(endDelay);
      return performance.now() - startedAt;
    }
    const [cold, warm]: [number[], number[]] = [[], []];
    // Warm first, so that the sandbox has built its world before a cold server is timed.
    await withServer([], async (client) => {
      for (let round = 0; round < WARM_UP_ROUNDS; round++) await screen.show(client);
      for (let round = 0; round < WARM_ROUNDS; round++) warm.push(await timed(client));
    });
    for (let round = 0; round < COLD_ROUNDS; round++) cold.push(await withServer([], timed));
    const [coldChain, warmChain] = screen.chain;
    return {
      screen: screen.name,
      coldMs: rounded(median(cold)),
      coldChainMs: coldChain * DELAY_MS,
      coldRatio: rounded(median(cold) / (coldChain * DELAY_MS), 2),
      warmMs: rounded(median(warm)),
      warmChainMs: warmChain * DELAY_MS,
      warmRatio: warmChain === 0 ? null : rounded(median(warm) / (warmChain * DELAY_MS), 2),
    };
  });
}
