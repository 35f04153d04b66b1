import { dataDirectory } from '../../core/config/data-dir.js';
import { Env } from '../../core/config/env.js';
import { Sandbox } from '../../sandbox/index.js';
import { readAddress } from '../settings.js';
import { loadVariables, stopRequested } from './environment.js';

const DEFAULT_PORT = 4100;

export async function serveSandbox({ rateLimits }: { rateLimits: boolean }): Promise<void> {
  const stopping = stopRequested();
  const env = new Env(loadVariables());
  const sandbox = await Sandbox.start({
    ...readAddress(env, DEFAULT_PORT),
    stateDirectory: dataDirectory(env, 'SANDBOX'),
    rateLimitFactor: rateLimits ? 1 : Infinity,
  });
  console.log(
    `The sandbox is ready at ${sandbox.url}\nPoint Tripweave at it with SANDBOX_URL=${sandbox.url}`,
  );
  await stopping;
  await sandbox.close();
}
