import { Option, type Command } from 'commander';
import { withModeFlags } from './environment.js';
import type { SyncFlags } from './sync.js';

export function addSyncCommand(program: Command): void {
  const sync = withModeFlags(program.command('sync'))
    .description("bring the local catalogue of Viator's activities up to date")
    .addOption(new Option('--only <feed>', 'read one feed').choices(['products', 'schedules']))
    .option('--from-start', 'read the whole catalogue again, not only what has changed')
    .configureHelp({ showGlobalOptions: true })
    .action(async (flags: SyncFlags) => (await import('./sync.js')).sync(flags));

  sync
    .command('status')
    .description('show what the catalogue holds and where its feeds stand')
    .option('--json', 'print JSON')
    .action(async (_: unknown, command: Command) =>
      (await import('./sync.js')).showStatus(command.optsWithGlobals<SyncFlags>()),
    );
}
