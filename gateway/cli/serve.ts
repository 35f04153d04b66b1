import { startServer, type Role } from '../server.js';
import { openEnvironment, stopRequested, type ModeFlags } from './environment.js';

export async function serve(role: Role, flags: ModeFlags): Promise<void> {
  const stopping = stopRequested();
  const environment = await openEnvironment(flags);
  try {
    const server = await startServer(role, environment.env, environment.mode);
    console.log(`Tripweave is ready at ${server.url}/graphql`);
    await stopping;
    await server.stop();
  } finally {
    await environment.close();
  }
}
