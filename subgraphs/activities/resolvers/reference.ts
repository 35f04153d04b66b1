import type { Eventually } from '../../../core/concurrency/eventually.js';
import type { Snapshot } from '../../../core/cache/reference.js';
import type { RequestContext } from '../../../core/request/context.js';
import { pickText } from '../../../core/values/language.js';
import { noticeOfFailure } from '../../../core/request/notices.js';
import type { PageArguments } from '../../../core/paging/arguments.js';
import { paginate, type Connection } from '../../../core/paging/connection.js';
import { listSource, type WholeList } from '../../../core/paging/list.js';
import { viatorLanguage } from '../../../providers/viator/languages.js';
import { VIATOR } from '../../../providers/viator/settings.js';
import { isNumericId } from '../checks.js';
import type { ActivityTagModel, AttractionModel, DestinationModel } from '../models.js';
import type { DestinationTree } from '../reference/destinations.js';
import type { ReferenceSets } from '../reference/sets.js';
import type { Coded, Tree } from '../reference/tree.js';
import type { Resolvers } from '../resolvers.generated.js';
import type { Sources } from '../sources.js';
import { byName } from '../text.js';

const ATTRACTION_SORTS = { RECOMMENDED: 'DEFAULT', NAME: 'ALPHABETICAL', RATING: 'REVIEW_AVG_RATING' };

function destinationsFor(sets: ReferenceSets, context: RequestContext): Promise<Snapshot<DestinationTree>> {
  return sets.readDestinations(viatorLanguage(context.locales), async (set, failure) => {
    const snapshot = await set.get(context);
    if (!failure) return snapshot;
    const message = `The names of destinations are in another language. ${failure.message}`;
    return {
      ...snapshot,
      notices: [...snapshot.notices, { provider: VIATOR, code: 'NOT_TRANSLATED', message }],
    };
  });
}

export async function destinationOf(
  sets: ReferenceSets,
  context: RequestContext,
  { destinationCode: code }: { destinationCode: string | null },
): Promise<DestinationModel | null> {
  if (code === null) return null;
  return (
    await sets.readDestinations(viatorLanguage(context.locales), (set) => set.covering(context, [code]))
  ).get(code);
}

/** A code that a client gives never causes an early reload: that would let anyone spend the quota. */
export async function loadDestination(
  { sets }: Sources,
  context: RequestContext,
  code: string,
): Promise<DestinationModel | null> {
  return isNumericId(code) ? (await destinationsFor(sets, context)).view.get(code) : null;
}

export async function loadAttraction(
  { lookups }: Sources,
  context: RequestContext,
  code: string,
): Promise<AttractionModel | null> {
  return isNumericId(code) ? lookups.attraction(context, code) : null;
}

function pageOfTree<Row extends Coded>(
  context: RequestContext,
  args: PageArguments,
  list: {
    name: string;
    boundTo: unknown;
    tree(): Promise<Snapshot<Tree<Row>>>;
    pick(tree: Tree<Row>): readonly Row[];
  },
): Eventually<Connection<Row>> {
  async function load(): Promise<WholeList<Row>> {
    const { view, failure, notices } = await list.tree();
    return {
      rows: list.pick(view),
      notices: [...view.notices, ...(failure ? [noticeOfFailure(VIATOR, failure)] : notices)],
    };
  }
  return paginate(context, args, {
    ...list,
    source: listSource({ load, keyOf: ({ code }) => code, snapshot: false }),
  });
}

const tagName = ({ names }: ActivityTagModel, { locales }: RequestContext): string | null =>
  pickText(names, locales);

export function referenceResolvers(sources: Sources): Resolvers {
  const { sets, lookups } = sources;
  return {
    Query: {
      destination: (_, { code }, context) => loadDestination(sources, context, code),
      attraction: (_, { code }, context) => loadAttraction(sources, context, code),
      destinations: (_, { text, ...page }, context) =>
        pageOfTree<DestinationModel>(context, page, {
          name: 'destinations',
          boundTo: text,
          tree: () => destinationsFor(sets, context),
          pick: ({ rows }) => (text ? byName(rows, ({ name }) => name, text) : rows),
        }),
      activityTags: (_, { text, ...page }, context) =>
        pageOfTree(context, page, {
          name: 'activityTags',
          boundTo: text,
          tree: () => sets.tags().get(context),
          pick: ({ rows }) => (text ? byName(rows, (tag) => tagName(tag, context) ?? '', text) : rows),
        }),
      activityCancellationReasons: async (_, { by }, context) =>
        (await sets.cancellationReasons(viatorLanguage(context.locales), by).get(context)).view.rows,
    },
    Destination: {
      parent: async ({ parentCodes }, _, context) =>
        (await destinationsFor(sets, context)).view.get(parentCodes[0]),
      async ancestors({ code }, _, context) {
        const { view } = await destinationsFor(sets, context);
        return view.getAll(view.lineageOf(code).slice(1)).reverse();
      },
      children: ({ code }, args, context) =>
        pageOfTree<DestinationModel>(context, args, {
          name: 'Destination.children',
          boundTo: code,
          tree: () => destinationsFor(sets, context),
          pick: (tree) => tree.childrenOf(code),
        }),
      attractions({ code }, args, context) {
        const filter = { destination: code, sort: ATTRACTION_SORTS[args.sort] };
        const source = lookups.attractions(context, filter);
        return paginate(context, args, { name: 'Destination.attractions', boundTo: filter, source });
      },
    },
    Attraction: { destination: (attraction, _, context) => destinationOf(sets, context, attraction) },
    ActivityTag: {
      name: (tag, _, context) => tagName(tag, context),
      parents: async ({ parentCodes }, _, context) =>
        (await sets.tags().get(context)).view.getAll(parentCodes),
      children: ({ code }, args, context) =>
        pageOfTree(context, args, {
          name: 'ActivityTag.children',
          boundTo: code,
          tree: () => sets.tags().get(context),
          pick: (tree) => tree.childrenOf(code),
        }),
    },
  };
}
