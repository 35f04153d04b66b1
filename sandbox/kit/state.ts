import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

/** JSON kept in a file, or only in memory without a path. */
export function keptState<Value>(path: string | undefined, initial: Value): { value: Value; save(): void } {
  const state = {
    value: path && existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Value) : initial,
    save(): void {
      if (!path) return;
      writeFileSync(`${path}.new`, JSON.stringify(state.value));
      renameSync(`${path}.new`, path);
    },
  };
  return state;
}
