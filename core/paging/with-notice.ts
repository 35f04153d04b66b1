import type { Notice } from '../request/notices.js';
import { mapSlices, type Source } from './source.js';

/** The same list, with one more notice on every page. */
export function withNotice<Row, Position>(
  source: Source<Row, Position>,
  notice: Notice,
): Source<Row, Position> {
  return mapSlices(source, (slice) => ({ ...slice, notices: [notice, ...slice.notices] }));
}
