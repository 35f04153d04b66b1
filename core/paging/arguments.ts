import { badInput } from '../errors.js';

export const DEFAULT_PAGE_SIZE = 20;
export const MAX_PAGE_SIZE = 100;

export interface PageArguments {
  first?: number | null;
  after?: string | null;
  last?: number | null;
  before?: string | null;
}

function checkSize(name: string, size: number | null | undefined): void {
  if (size != null && (size < 0 || size > MAX_PAGE_SIZE))
    throw badInput(name, `must be from 0 to ${MAX_PAGE_SIZE}, but is ${size}`);
}

export function checkPageArguments({ first, last }: PageArguments): void {
  checkSize('first', first);
  checkSize('last', last);
  if (first != null && last != null) throw badInput('last', 'cannot be combined with "first"');
}

export function pageSize({ first, last }: PageArguments): number {
  return first ?? last ?? DEFAULT_PAGE_SIZE;
}

export function readsBackward({ first, last, after, before }: PageArguments): boolean {
  return last != null || (first == null && after == null && before != null);
}
