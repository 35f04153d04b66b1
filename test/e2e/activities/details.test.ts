import { describe, expect, it } from 'vitest';
import { travel, useStack, withStack } from '../../support/stack.js';
import { daysFromNow } from '../../support/world.js';
import { aProduct, BERLIN_CODE, paths, replies, serve } from './support.js';

const list = (fields: string, first = 60) =>
  `{ activities(search: { destinationCode: "${BERLIN_CODE}", currency: "EUR" }, first: ${first}) { nodes { code ${fields} } } }`;
const CALENDAR = `calendar(from: "${daysFromNow(-3)}", to: "${daysFromNow(50)}") { date }`;
const count = (all: string[], path: string) => all.filter((each) => each === path).length;

describe('activity details', () => {
  const stack = useStack();

  it('fetches 60 products and their meeting points in one call each, matched by code', async () => {
    const query = list('title images { caption } inclusions logistics { start { location { code } } }');
    const { nodes } = (await stack.query(query)).activities;

    expect(paths(stack)).toEqual([
      '/products/search',
      '/products/search',
      '/products/bulk',
      '/locations/bulk',
    ]);
    const [sent] = replies(stack, '/products/bulk');
    for (const { code, title, images, logistics } of nodes) {
      const product = sent.find(({ productCode }) => productCode === code);
      expect(images[0].caption).toBe(title);
      expect(logistics.start[0].location.code).toBe(product.logistics.start[0].location.ref);
    }

    stack.sandbox.resetCalls();
    await stack.query(query);
    expect(new Set(paths(stack))).toEqual(new Set(['/products/search']));
  });

  it('fills calendars from one bulk call, and never from a check', async () => {
    await stack.query(list(CALENDAR, 50));
    expect(paths(stack)).toEqual(['/products/search', '/availability/schedules/bulk']);
  });

  it('gives null for an inactive, an unknown and an impossible code', async () => {
    serve(stack, '/products/GONE', { status: 'INACTIVE', productCode: 'GONE' });

    for (const code of ['GONE', 'NOBODY', '..', 'tags', 'a/b']) {
      expect(
        await stack.query('query ($code: String!) { activity(code: $code) { title } }', { code }),
      ).toEqual({ activity: null });
    }
    expect(paths(stack)).toEqual(['/products/GONE', '/products/NOBODY']);
  });

  it('keeps the rows of a withdrawn and of an unreadable product, and reports only the second', async () => {
    const products = ['FINE', 'LEFT', 'ODD'].map((productCode) => ({ productCode, title: productCode }));
    const odd = { status: 'ACTIVE', productCode: 'ODD' };
    serve(stack, '/products/search', { products, totalCount: 3 });
    serve(stack, '/products/bulk', [
      odd,
      null,
      { status: 'INACTIVE', productCode: 'LEFT' },
      aProduct('FINE'),
    ]);
    serve(stack, '/products/ODD', odd);

    const { data, errors } = await stack.attempt(list('timeZone'));
    expect(data.activities.nodes.map(({ timeZone }) => timeZone)).toEqual(['Europe/Berlin', null, null]);
    expect(errors).toMatchObject([
      { path: ['activities', 'nodes', 2, 'timeZone'], extensions: { code: 'PROVIDER_BAD_RESPONSE' } },
    ]);
  });

  it('keeps each language apart, with a cold and a warm cache', async () => {
    stack.sandbox.intercept('viator', '/products/SPOKEN', ({ headers }) => ({
      json: aProduct('SPOKEN', { title: headers['accept-language'] }),
    }));
    const titleIn = async (language: string) =>
      (await stack.query('{ activity(code: "SPOKEN") { title } }', {}, { 'accept-language': language }))
        .activity.title;

    for (let round = 0; round < 2; round++) {
      expect(await Promise.all(['de-AT', 'pt-BR', 'nb', 'tlh'].map(titleIn))).toEqual([
        'de',
        'pt-BR',
        'no',
        'en-US',
      ]);
    }
    expect(paths(stack)).toHaveLength(4);
  });

  it('finds an activity, its destination and an attraction again by id', async () => {
    const { activities, attraction } = await stack.query(`{
      activities(search: { destinationCode: "${BERLIN_CODE}", currency: "EUR" }, first: 1) { nodes { id title destination { id name } } }
      attraction(code: "70001") { id name }
    }`);
    const { destination, ...activity } = activities.nodes[0];
    const { nodes } = await stack.query(
      'query ($ids: [ID!]!) { nodes(ids: $ids) { id ... on Activity { title } ... on Destination { name } ... on Attraction { name } } }',
      { ids: [activity.id, destination.id, attraction.id] },
    );
    expect(nodes).toEqual([activity, destination, attraction]);
  });

  it('picks the narrowest picture that is wide enough', async () => {
    const variants = [720, 100, 480].map((width) => ({
      width,
      height: 50,
      url: `https://media.example/${width}.jpg`,
    }));
    serve(
      stack,
      '/products/PICTURED',
      aProduct('PICTURED', { images: [{ variants: [] }, { isCover: true, variants }] }),
    );

    const { activity } = await stack.query(
      '{ activity(code: "PICTURED") { coverImage { url fitting: url(minWidthPixels: 400) huge: url(minWidthPixels: 2000) } } }',
    );
    expect(activity.coverImage).toEqual({
      url: variants[0]!.url,
      fitting: variants[2]!.url,
      huge: variants[0]!.url,
    });
  });

  it("lets an option's logistics replace the product's", async () => {
    const logistics = (description: string) => ({ start: [{ location: { ref: 'LOC-1' }, description }] });
    const productOptions = [
      { productOptionCode: 'A' },
      { productOptionCode: 'B', logistics: logistics('pier') },
    ];
    serve(stack, '/products/OPTIONS', aProduct('OPTIONS', { logistics: logistics('gate'), productOptions }));

    const { activity } = await stack.query(
      '{ activity(code: "OPTIONS") { options { logistics { start { description } } } } }',
    );
    expect(activity.options.map((option) => option.logistics.start[0].description)).toEqual(['gate', 'pier']);
  });

  it('asks for at most 500 locations a call, and keeps them for a month', async () => {
    const start = Array.from({ length: 620 }, (_, index) => ({ location: { ref: `LOC-${index}+/=` } }));
    serve(stack, '/products/MANY', aProduct('MANY', { logistics: { start } }));
    stack.sandbox.intercept('viator', '/locations/bulk', ({ body }: any) => ({
      json: {
        locations: body.locations.map((reference) => ({ reference, name: `at ${reference}` })).reverse(),
      },
    }));
    const query = '{ activity(code: "MANY") { logistics { start { location { name } } } } }';
    const sizes = () =>
      stack.sandbox.calls('viator', '/locations/bulk').map(({ body }: any) => body.locations.length);

    const { activity } = await stack.query(query);
    expect(activity.logistics.start.map(({ location }) => location.name)).toEqual(
      start.map(({ location }) => `at ${location.ref}`),
    );
    travel(29 * 86_400_000);
    await stack.query(query);
    expect(sizes().sort()).toEqual([120, 500]);
    travel(2 * 86_400_000);
    await stack.query(query);
    expect(sizes()).toHaveLength(4);
  });
});

describe('a basic-access key', () => {
  it('falls back from bulk to single calls, within the budget', () =>
    withStack(
      { sandbox: { tuning: { viatorAccess: 'basic' } }, env: { PROVIDER_CALL_BUDGET: '12' } },
      async (stack) => {
        const few = await stack.query(list(`timeZone ${CALENDAR}`, 4));
        expect(few.activities.nodes.every(({ timeZone, calendar }) => timeZone && calendar)).toBe(true);
        expect(paths(stack)).toHaveLength(1 + 2 + 8);

        stack.sandbox.resetCalls();
        const { data, codes } = await stack.attempt(list('timeZone', 20));
        expect(count(paths(stack), '/products/bulk')).toBe(0);
        expect(paths(stack)).toHaveLength(12);
        expect(data.activities.nodes.filter(({ timeZone }) => timeZone)).toHaveLength(4 + 11);
        expect(codes).toEqual(Array(5).fill('PROVIDER_BUDGET_EXCEEDED'));
      },
    ));
});
