import type { Eventually } from '../../core/concurrency/eventually.js';
import type { RequestContext } from '../../core/request/context.js';
import { distinctNotices, noticeOfFailure, type Notice } from '../../core/request/notices.js';
import { moneyOrNull } from '../../core/values/money.js';
import type { PageArguments } from '../../core/paging/arguments.js';
import { paginate, type Connection } from '../../core/paging/connection.js';
import { accommodationSearch } from '../../providers/booking/accommodations.js';
import type { BookingClient } from '../../providers/booking/client.js';
import { BOOKING } from '../../providers/booking/settings.js';
import type { StayOfferModel } from './models.js';
import { rateResolvers, ratesOf } from './rates.js';
import { toSearchRequest } from './requests.js';
import type { Resolvers, StaySearchInput } from './resolvers.generated.js';

/** Rates are read only for the rows that are served, so their notices are not among those of the provider's page. */
function rateNotices(offer: StayOfferModel): Notice[] {
  try {
    return ratesOf(offer).notices;
  } catch (error) {
    return [noticeOfFailure(BOOKING, error)];
  }
}

export function offerResolvers(booking: BookingClient): Resolvers {
  function search(
    context: RequestContext,
    input: StaySearchInput,
    page: PageArguments,
  ): Eventually<Connection<StayOfferModel>> {
    const request = toSearchRequest(input);
    return paginate(context, page, {
      name: 'stays',
      boundTo: request,
      source: accommodationSearch(booking, context, request),
    });
  }

  return {
    Query: { stays: (_, args, context) => search(context, args.search, args) },
    Place: { stays: (near, args, context) => search(context, { ...args, near }, args) },
    StayOfferConnection: {
      notices: ({ notices, nodes }) => distinctNotices([...notices, ...nodes.flatMap(rateNotices)]),
    },
    StayOffer: {
      accommodationCode: ({ id }) => id,
      displayPrice: ({ price, currency }) => moneyOrNull(price?.book, currency),
      totalPrice: ({ price, currency }) => moneyOrNull(price?.total, currency),
      basePrice: ({ price, currency }) => moneyOrNull(price?.base, currency),
      includedCharges: ({ price, currency }) => moneyOrNull(price?.extra_charges?.included, currency),
      excludedCharges: ({ price, currency }) => moneyOrNull(price?.extra_charges?.excluded, currency),
      rates: (offer) => offer.products && ratesOf(offer).rates,
      bookingUrl: ({ url }) => url,
      appUrl: ({ deep_link_url }) => deep_link_url,
    },
    RoomRate: rateResolvers,
  };
}
