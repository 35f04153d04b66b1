import { describe, expect, it } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { describeWith } from '../support/requirements.js';
import { useStack, withStack, type Stack } from '../support/stack.js';

async function optionsOf({ url }: Stack) {
  const page = await (await fetch(`${url}/graphql`, { headers: { accept: 'text/html' } })).text();
  const { defaultTabs, headers } = JSON.parse(/^\s*(\{"title".*\}),$/m.exec(page.slice(-30_000))![1]!);
  return { tabs: defaultTabs, headers: JSON.parse(headers) };
}

describe("GraphiQL's examples", () => {
  const stack = useStack();

  it('all work as they open, as the demo user', async () => {
    const { tabs, headers } = await optionsOf(stack);
    async function run(operationName: string, changes = {}) {
      const { query, variables } = tabs.find((tab) =>
        new RegExp(`^\\w+ ${operationName}\\b`, 'm').test(tab.query),
      );
      const response = await fetch(`${stack.url}/graphql`, {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json', accept: 'text/event-stream' },
        body: JSON.stringify({ query, operationName, variables: { ...JSON.parse(variables), ...changes } }),
      });
      let text = '';
      for await (const chunk of response.body!.pipeThrough(new TextDecoderStream())) {
        text += chunk;
        if (operationName === 'FollowJourney' && /^data: .*\n\n/m.test(text)) break;
      }
      expect(text).not.toMatch(/"errors"|"userErrors":\[\{/);
      return text.match(/(?<=^data: ).+/gm)!.map((part) => JSON.parse(part));
    }

    expect((await run('Trip'))[0].data.stays.nodes).toHaveLength(3);
    expect((await run('Paging'))[0].data.stays.pageInfo.hasNextPage).toBe(true);
    expect((await run('Defer'))[1].incremental[0].data.journeys.nodes).toHaveLength(2);
    expect((await run('BookCar'))[0].data.carBookingCreate.booking.status).toMatch(/CONFIRMED|PENDING/);
    expect((await run('FollowJourney'))[0].data.journeyUpdated.legs).not.toEqual([]);
    const { rental } = (await run('StartRide'))[0].data.rentalCreate;
    expect((await run('EndRide', { rentalId: rental.id }))[0].data.rentalOperate.rental.state).toBe('ENDED');
  });

  it("on a live server have no user and call no provider, and the sandbox's token is refused there", () =>
    withStack({ mode: 'LIVE' }, async (live) => {
      expect(await optionsOf(live)).toMatchObject({
        headers: expect.toSatisfy((headers) => Object.keys(headers).length === 0),
        tabs: { length: 6 },
      });
      expect(live.sandbox.counts).toEqual({});
      expect(
        (await live.attempt('{ viewer { subject } }', {}, (await optionsOf(stack)).headers)).status,
      ).toBe(401);
    }));
});

describeWith('Chromium', 'GraphiQL in a browser', () => {
  const stack = useStack();
  const open = useBrowser();

  it('runs its first example, and books a car, with no outside network', async () => {
    const { page, problems } = await open(`${stack.url}/graphql`);
    const result = page.locator('.result-window');
    await page.locator('.graphiql-query-editor').getByText('subgraphs').waitFor();
    await page.locator('.graphiql-execute-button').click();
    await result.getByText('displayPrice').first().waitFor();
    if (process.env.SCREENSHOT_DIR)
      await page.screenshot({ path: `${process.env.SCREENSHOT_DIR}/graphiql.png` });
    expect(await result.innerText()).toContain('SANDBOX');

    await page.locator('.graphiql-tab-button', { hasText: 'BookCar' }).click();
    await page.locator('.graphiql-query-editor').getByText('carBookingCreate').waitFor();
    await page.waitForTimeout(1000);
    await page.locator('.graphiql-execute-button').click();
    await page.getByRole('menuitem', { name: 'BookCar' }).click();
    await result.getByText(/CONFIRMED|PENDING/).waitFor();
    expect(problems).toEqual([]);
  });
});
