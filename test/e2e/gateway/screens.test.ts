import { describe, expect, it } from 'vitest';
import { SCREEN_VARIABLES, SCREENS } from '../../../bench/screens.js';
import { withStack } from '../../support/stack.js';

describe('provider calls', () => {
  it.each(SCREENS)('are the fewest possible for $name, cold and warm', ({ show, cold, warm }) =>
    withStack({ env: SCREEN_VARIABLES }, async (stack) => {
      await show(stack);
      expect(stack.sandbox.counts).toEqual(cold);
      stack.sandbox.resetCalls();
      await show(stack);
      expect(stack.sandbox.counts).toEqual(warm);
    }),
  );
});
