import { andThen, type Eventually } from '../../../core/concurrency/eventually.js';
import type { RequestContext } from '../../../core/request/context.js';
import type { Money } from '../../../core/values/money.js';
import type { ActivityModel, Offer } from '../models.js';
import type { Resolvers } from '../resolvers.generated.js';
import type { Sources } from '../sources.js';
import { allFlags, toOffer } from '../summary.js';

/** The advertised prices, and the flags that follow from them. */
export function priceResolvers({ inventory, rates }: Sources): Resolvers {
  /** A search's prices are converted already. Converting them again would make the result depend on that search. */
  async function suppliersOffer(
    { code, offer }: ActivityModel,
    context: RequestContext,
  ): Promise<Offer | null> {
    if (offer !== undefined && inventory.mode === 'ingest') return offer;
    return toOffer(await inventory.schedule(context, code));
  }

  /** Without a currency it stays as it is. */
  async function converted(
    offer: Offer | null,
    currency: string | null | undefined,
    context: RequestContext,
  ): Promise<Offer | null> {
    if (!offer) return null;
    const convert = await rates.converter(context, offer.fromPrice.currency, currency);
    return {
      fromPrice: convert(offer.fromPrice),
      beforeDiscount: offer.beforeDiscount && convert(offer.beforeDiscount),
      extraCharges: offer.extraCharges && convert(offer.extraCharges),
    };
  }

  /** The search's own prices where they are in the currency, which costs no call. */
  function offerIn(
    activity: ActivityModel,
    currency: string | undefined,
    context: RequestContext,
  ): Eventually<Offer | null> {
    const { offer } = activity;
    if (offer !== undefined && currency === (offer?.fromPrice.currency ?? activity.currency)) return offer;
    return suppliersOffer(activity, context).then((own) =>
      converted(own ?? offer ?? null, currency, context),
    );
  }

  const searchedPrice =
    (part: keyof Offer) =>
    (
      activity: ActivityModel,
      args: { currency?: string | null },
      context: RequestContext,
    ): Eventually<Money | null> => {
      const offer = offerIn(activity, args.currency ?? activity.currency, context);
      return andThen(offer, (found) => found?.[part] ?? null);
    };

  return {
    ActivityEdge: { pricing: ({ node }, _, context) => offerIn(node, node.currency, context) },
    Activity: {
      pricing: async (activity, { currency }, context) =>
        converted(await suppliersOffer(activity, context), currency, context),
      fromPrice: searchedPrice('fromPrice'),
      fromPriceBeforeDiscount: searchedPrice('beforeDiscount'),
      extraCharges: searchedPrice('extraCharges'),
      flags: async (activity, _, context) =>
        allFlags(
          activity,
          activity.offer === undefined ? await suppliersOffer(activity, context) : activity.offer,
        ),
    },
  };
}
