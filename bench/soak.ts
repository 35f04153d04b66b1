// The soak of the test suite, for longer and against the built server: npm run soak -- [seconds] [seed]
import { Sandbox } from '../sandbox/index.js';
import { Client } from '../test/support/client.js';
import { injectFaults, Soak, SOAK_VARIABLES } from '../test/support/soak.js';
import { residentMegabytes, Servers } from './support/servers.js';
import { median, rounded } from './support/statistics.js';

const MOST_SECONDS = 3600;
const PARTS = 6;

const [seconds = 240, seed = 1] = process.argv.slice(2).map(Number);
const sandbox = await Sandbox.start({ rateLimitFactor: Infinity });
const servers = new Servers(sandbox);
try {
  // Pauses that injected faults ask for would refuse most calls, and leave no load.
  const server = await servers.tripweave({ ...SOAK_VARIABLES, PROVIDER_LONGEST_PAUSE_MS: '0' });
  const soak = new Soak(new Client(server.url), seed);
  injectFaults(sandbox, seed);
  const residentMb: number[] = [];
  for (let part = 0; part < PARTS; part++) {
    const samples: number[] = [];
    const sampler = setInterval(() => samples.push(residentMegabytes([server])), 1000);
    const endsAt = performance.now() + (1000 * Math.min(seconds, MOST_SECONDS)) / PARTS;
    await soak.run(12, () => performance.now() < endsAt).finally(() => clearInterval(sampler));
    residentMb.push(rounded(median(samples)));
  }
  const providerCalls = Object.values(sandbox.counts).reduce((sum, count) => sum + count, 0);
  sandbox.resetFaults();
  const audit = await soak.audit();
  console.log(
    JSON.stringify({
      seconds,
      operations: soak.operations,
      providerCalls,
      residentMb,
      codes: soak.codes,
      ...audit,
    }),
  );
  if (audit.problems.length > 0 || 'INTERNAL_SERVER_ERROR' in soak.codes) process.exitCode = 1;
} finally {
  await servers.stop();
  await sandbox.close();
}
