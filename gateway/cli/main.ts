#!/usr/bin/env node
import { Argument, Command, CommanderError } from 'commander';
import { ConfigError, TripweaveError } from '../../core/errors.js';
import { readPackageFile } from '../../core/package.js';
import { SUBGRAPH_NAMES, type SubgraphName } from '../../subgraphs/kit/subgraph.js';
import { withModeFlags, type ModeFlags } from './environment.js';
import { addSyncCommand } from './sync-command.js';

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;

const { version } = JSON.parse(readPackageFile('package.json')) as { version: string };

const program = new Command('tripweave')
  .description('A GraphQL federation gateway for travel and mobility apps.')
  .version(version)
  .showHelpAfterError('Run "tripweave --help" for usage.')
  .exitOverride();

// Each command loads its own code, so that help and the small ones start at once.
withModeFlags(program.command('start', { isDefault: true }))
  .description('serve the gateway with all subgraphs in one process (the default)')
  .action(async (flags: ModeFlags) => (await import('./serve.js')).serve({ gateway: 'embedded' }, flags));

withModeFlags(program.command('gateway'))
  .description('serve the gateway over subgraph processes')
  .action(async (flags: ModeFlags) => (await import('./serve.js')).serve({ gateway: 'processes' }, flags));

withModeFlags(program.command('subgraph'))
  .description('serve one subgraph')
  .addArgument(new Argument('<name>').choices(SUBGRAPH_NAMES))
  .action(async (subgraph: SubgraphName, flags: ModeFlags) =>
    (await import('./serve.js')).serve({ subgraph }, flags),
  );

addSyncCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  } else {
    const isExpected = error instanceof ConfigError || error instanceof TripweaveError;
    console.error(isExpected ? `tripweave: ${error.message}` : error);
    process.exitCode = error instanceof ConfigError ? EXIT_USAGE : EXIT_FAILURE;
  }
}
