import { describe, expect, it } from 'vitest';
import { useStack } from '../../support/stack.js';
import { BERLIN } from '../../support/world.js';

describe('vehicles', () => {
  const stack = useStack();

  it('costs one goUrban call for 20 places in one city', async () => {
    const places = Array.from({ length: 20 }, (_, index) => {
      const at = `{ latitude: ${BERLIN.latitude + (index - 10) / 500}, longitude: ${BERLIN.longitude} }`;
      return `p${index}: place(at: ${at}) { vehicles(first: 3) { totalCount nodes { id type { name } } pageInfo { endCursor } } }`;
    });
    const data = await stack.query(`{ ${places.join(' ')} }`);

    expect(Object.values<any>(data).map(({ vehicles }) => vehicles.nodes.length)).toEqual(Array(20).fill(3));
    expect(stack.sandbox.calls('gourban', '/front/vehicles')).toHaveLength(1);
  });
});
