// Compiles the source into dist/. With --if-stale, only when a source file is newer than the last build.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import process from 'node:process';

const root = join(import.meta.dirname, '..');
const entry = join(root, 'dist/gateway/cli/main.js');
const sources = ['core', 'providers', 'subgraphs', 'gateway', 'sandbox', 'bench/contenders'];

/** @returns {boolean} */
function isStale() {
  const builtAt = statSync(entry, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return sources.some((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).some(
      (file) => file.endsWith('.ts') && statSync(join(root, folder, file)).mtimeMs > builtAt,
    ),
  );
}

if (!process.argv.includes('--if-stale') || isStale()) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  for (const folder of sources) rmSync(join(root, 'dist', folder), { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd: root, stdio: 'inherit' });
  chmodSync(entry, 0o755);
}
