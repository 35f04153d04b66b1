import { expect, it } from 'vitest';
import { describeWith, sharedFiles, sharedJson } from '../../support/requirements.js';
import { travel, useStack, withStack } from '../../support/stack.js';
import { daysFromNow } from '../../support/world.js';
import { aProduct, EVERY_DAY, paths, serve } from './support.js';

const read = (file: string) => sharedJson(`viator/${file}`);
const files = (folder: string, pattern: RegExp) =>
  sharedFiles(`viator/${folder}`).flatMap((name) => (pattern.test(name) ? `${folder}/${name}` : []));
const both = (recorded: RegExp, examples: RegExp) => [
  ...files('recorded', recorded),
  ...files('spec/examples', examples),
];
const money = (amount: number | undefined, currency: string) =>
  amount === undefined ? null : { amount: amount.toFixed(currency === 'JPY' ? 0 : 2), currency };

describeWith('shared', "Viator's recordings and examples", () => {
  const stack = useStack();

  it.each(both(/^search-/, /^(products-search|search-freetext)/))(
    '%s comes through with one call',
    async (file) => {
      const body = read(file);
      const isText = file.includes('freetext');
      const rows = isText ? body.products.results : body.products;
      const { currency } = rows[0].pricing;
      serve(stack, isText ? '/search/freetext' : '/products/search', body);

      const { activities } = await stack.query(
        `query ($search: ActivitySearchInput!, $first: Int) { activities(search: $search, first: $first) { totalCount notices { code } nodes {
        code title bookingUrl rating reviewCount flags confirmation duration { minMinutes maxMinutes } coverImage { variants { url } }
        fromPrice { amount currency } fromPriceBeforeDiscount { amount currency } extraCharges { amount currency }
      } } }`,
        {
          search: { currency, ...(isText ? { text: 'big' } : { destinationCode: '479' }) },
          first: rows.length,
        },
      );
      expect(activities.nodes).toEqual(
        rows.map(({ pricing: { summary, extraChargesSummary }, duration, ...row }) => ({
          code: row.productCode,
          title: row.title.trim(),
          bookingUrl: row.productUrl ?? null,
          rating: row.reviews?.combinedAverageRating ?? null,
          reviewCount: row.reviews?.totalReviews ?? 0,
          flags: row.flags.map((flag) => (flag === 'VIATOR_EXCLUSIVE' ? 'UNKNOWN' : flag)),
          confirmation: row.confirmationType,
          duration: duration
            ? {
                minMinutes: duration.fixedDurationInMinutes ?? duration.variableDurationFromMinutes ?? null,
                maxMinutes: duration.fixedDurationInMinutes ?? duration.variableDurationToMinutes ?? null,
              }
            : null,
          coverImage: { variants: row.images[0].variants.map(({ url }) => ({ url })) },
          fromPrice: money(summary.fromPrice, currency),
          fromPriceBeforeDiscount:
            summary.fromPriceBeforeDiscount > summary.fromPrice
              ? money(summary.fromPriceBeforeDiscount, currency)
              : null,
          extraCharges: money(extraChargesSummary?.extraCharges, currency),
        })),
      );
      expect(activities).toMatchObject({
        totalCount: isText ? body.products.totalCount : body.totalCount,
        notices: [],
      });
      expect(paths(stack)).toHaveLength(1);
    },
  );

  it.each(both(/^product-/, /^products-(\d|bulk)/))('%s gives its details', async (file) => {
    const products = [read(file)].flat();
    await stack.clearCache();
    serve(stack, products.length > 1 ? '/products/bulk' : `/products/${products[0].productCode}`, read(file));
    const aliases = products.map(
      ({ productCode }, index) => `p${index}: activity(code: "${productCode}") { ...all }`,
    );

    const data = await stack.query(`{ ${aliases.join(' ')} } fragment all on Activity {
      title timeZone supplierName reviewCount inclusions additionalInfo images { variants { width: widthPixels } } options { code title }
      ageBands { ageBand minAge maxAge } guides { language medium } cancellationPolicy { kind refunds { percent } }
      logistics { pickup { kind points { totalCount } } }
      itinerary { kind stops { passBy } days { number stops { passBy } } routes { name stops { passBy } } }
    }`);
    expect(Object.values(data)).toMatchObject(
      products.map(({ itinerary, logistics, cancellationPolicy, ...product }) => ({
        title: product.title,
        timeZone: product.timeZone,
        supplierName: product.supplier.name,
        reviewCount: product.reviews.totalReviews,
        inclusions: product.inclusions.map((item) =>
          (item.otherDescription ?? item.description ?? item.typeDescription).trim(),
        ),
        additionalInfo: product.additionalInfo.map(({ description }) => description.trim()),
        images: product.images.map(({ variants }) => ({
          variants: variants.map(({ width }) => ({ width })),
        })),
        options: (product.productOptions ?? []).map(({ productOptionCode, title }) => ({
          code: productOptionCode,
          title: title.trim(),
        })),
        ageBands: product.pricingInfo.ageBands.map(({ ageBand, startAge, endAge }) => ({
          ageBand,
          minAge: startAge,
          maxAge: endAge,
        })),
        guides: (product.languageGuides ?? []).map(({ language, type }) => ({ language, medium: type })),
        cancellationPolicy: {
          kind: cancellationPolicy.type,
          refunds: cancellationPolicy.refundEligibility.map((span) => ({
            percent: span.percentageRefundable,
          })),
        },
        logistics: {
          pickup: {
            kind: logistics.travelerPickup.pickupOptionType,
            points: {
              totalCount: new Set(logistics.travelerPickup.locations?.map(({ location }) => location.ref))
                .size,
            },
          },
        },
        itinerary: {
          kind: itinerary.itineraryType,
          ...(itinerary.itineraryItems && {
            stops: itinerary.itineraryItems.map((item) => ({ passBy: item.passByWithoutStopping })),
          }),
          days: (itinerary.days ?? []).map(({ dayNumber, items }) => ({
            number: dayNumber,
            stops: { length: items.length },
          })),
          routes: (itinerary.routes ?? []).map(({ name, stops }) => ({
            name: name.trim(),
            stops: { length: stops.length },
          })),
        },
      })),
    );
    expect(paths(stack)).toHaveLength(1);
  });

  /** Whether the specification's rule opens a slot, read straight off the file. */
  function slotsInFile(schedule: any, date: string) {
    const weekday = EVERY_DAY.at(new Date(date).getUTCDay() - 1);
    const isOpen = (holder: any) => !holder.unavailableDates?.some((closed) => closed.date === date);
    return schedule.bookableItems.flatMap(({ productOptionCode = null, seasons }) =>
      seasons
        .filter(({ startDate, endDate = '9999' }) => startDate <= date && date <= endDate)
        .flatMap(({ pricingRecords }) => pricingRecords)
        .filter((record) => record.daysOfWeek.includes(weekday) && isOpen(record))
        .flatMap(({ timedEntries = [{ startTime: null }] }) => timedEntries.filter(isOpen))
        .map(({ startTime }) => `${date} ${startTime} ${productOptionCode}`),
    );
  }

  it.each(both(/^schedule-/, /^availability-schedules-(\d|bulk)/))(
    '%s gives its days and prices',
    async (file) => {
      const body = read(file);
      const schedules = body.availabilitySchedules ?? [body];
      // Back to when the file was made, so that its sold-out dates lie ahead.
      const text = JSON.stringify(body);
      const latest = (field: string) =>
        [...text.matchAll(new RegExp(`"${field}":"([\\d-]+)"`, 'g'))].map(([, date]) => date!).sort();
      travel(Date.parse(latest('date')[0] ?? latest('startDate').at(-1)!) - 3 * 86_400_000 - Date.now());
      await stack.clearCache();
      const dates = Array.from({ length: 370 }, (_, index) => daysFromNow(2 + index));
      const products = schedules.map(({ productCode }) => ({ productCode, title: 'Tour' }));
      for (const { productCode } of products) serve(stack, `/products/${productCode}`, aProduct(productCode));
      serve(
        stack,
        '/products/bulk',
        products.map(({ productCode }) => aProduct(productCode)),
      );
      if (products.length > 1) serve(stack, '/availability/schedules/bulk', body);
      else serve(stack, `/availability/schedules/${products[0].productCode}`, schedules[0]);
      const aliases = products.map(
        ({ productCode }, index) => `p${index}: activity(code: "${productCode}") { ...all }`,
      );

      const data = await stack.query(`{ ${aliases.join(' ')} } fragment all on Activity {
      fromPrice { amount currency } extraCharges { amount currency }
      calendar(from: "${dates[0]}", to: "${dates.at(-1)}") { date slots { startTime optionCode fromPrice { amount currency } } }
    }`);
      const retail = new Set(
        [...text.matchAll(/"recommendedRetailPrice":([\d.]+)/g)].map(([, amount]) => Number(amount)),
      );
      let slotCount = 0;
      Object.values<any>(data).forEach(({ fromPrice, extraCharges, calendar }, index) => {
        const schedule = schedules[index];
        const slots = calendar.flatMap(({ date, slots }) => slots.map((slot) => ({ date, ...slot })));
        slotCount += slots.length;
        expect(
          slots.map(({ date, startTime, optionCode }) => `${date} ${startTime} ${optionCode}`).sort(),
        ).toEqual([...new Set(dates.flatMap((date) => slotsInFile(schedule, date)))].sort());
        expect(fromPrice).toEqual(money(schedule.summary.fromPrice, schedule.currency));
        expect(extraCharges).toEqual(money(schedule.extraChargesSummary?.extraCharges, schedule.currency));
        const prices = slots.map((slot) => slot.fromPrice);
        expect(
          prices.filter(
            ({ amount, currency }) => !retail.has(Number(amount)) || currency !== schedule.currency,
          ),
        ).toEqual([]);
      });
      expect(slotCount).toBeGreaterThan(0);
    },
  );

  it.each([
    ['100972P3', 'ADULT', 8, '125.00', '256.00'],
    ['268155P68', 'ADULT', 3, '380.00', '840.00'],
    ['261875P1', 'TRAVELER', 5, '455.00', '455.00'],
    ['245921P1', 'ADULT', 2, '4500', '9000'],
  ])('prices a party of %s by its tiers or units', async (code, ageBand, count, fromPrice, total) => {
    travel(Date.parse('2023-08-01') - Date.now());
    serve(stack, `/products/${code}`, aProduct(code));
    serve(stack, `/availability/schedules/${code}`, read(`recorded/schedule-${code}.json`));

    const { activity } =
      await stack.query(`{ activity(code: "${code}") { calendar(from: "2023-08-20", to: "2024-05-01") {
      slots { fromPrice { amount } totalPrice(travelers: { ageBand: ${ageBand}, count: ${count} }) { amount } } } } }`);
    expect(activity.calendar[0].slots[0]).toEqual({
      fromPrice: { amount: fromPrice },
      totalPrice: { amount: total },
    });
  });

  it.each(files('spec/examples', /^availability-check/))('%s gives retail prices only', async (file) => {
    const { productCode, currency, bookableItems } = read(file);
    serve(stack, `/products/${productCode}`, aProduct(productCode));
    serve(stack, '/availability/check', read(file));

    const { activity } = await stack.query(`{ activity(code: "${productCode}") {
      availability(date: "${daysFromNow(5)}", currency: "${currency}", travelers: { ageBand: ADULT, count: 2 }) {
        optionCode startTime available totalPrice { amount currency } extraCharges { amount currency } lineItems { ageBand count subtotal { amount currency } }
    } } }`);
    expect(activity.availability).toEqual(
      bookableItems.map((item) => ({
        optionCode: item.productOptionCode ?? null,
        startTime: item.startTime ?? null,
        available: item.available,
        totalPrice: money(item.totalPrice?.price.recommendedRetailPrice, currency),
        extraCharges: money(item.extraChargesSummary?.mandatory.totalExtraCharges, currency),
        lineItems: (item.lineItems ?? []).map(({ ageBand, numberOfTravelers, subtotalPrice }) => ({
          ageBand,
          count: numberOfTravelers,
          subtotal: money(subtotalPrice.price.recommendedRetailPrice, currency),
        })),
      })),
    );
  });

  it.each(both(/^locations/, /^locations/))('%s gives its places', async (file) => {
    const { locations } = read(file);
    await stack.clearCache();
    serve(
      stack,
      '/products/L',
      aProduct('L', {
        logistics: { start: locations.map(({ reference }) => ({ location: { ref: reference } })) },
      }),
    );
    serve(stack, '/locations/bulk', read(file));

    const { activity } = await stack.query(
      '{ activity(code: "L") { logistics { start { location { name googlePlaceId place { latitude longitude } } } } } }',
    );
    expect(activity.logistics.start.map(({ location }) => location)).toEqual(
      locations.map(({ name = null, providerReference = null, center = null }) => ({
        name,
        googlePlaceId: providerReference,
        place: center,
      })),
    );
  });

  it.each(both(/^exchange/, /^exchange/))('%s converts at its rates', async (file) => {
    const { rates } = read(file);
    serve(stack, '/exchange-rates', { rates });
    for (const { sourceCurrency: code, targetCurrency, rate } of rates) {
      serve(stack, `/products/${code}`, aProduct(code));
      serve(stack, `/availability/schedules/${code}`, {
        productCode: code,
        currency: code,
        summary: { fromPrice: 1000 },
      });
      const { activity } = await stack.query(
        `{ activity(code: "${code}") { fromPrice(currency: "${targetCurrency}") { amount currency } } }`,
      );
      expect(activity.fromPrice).toEqual(money(1000 * rate, targetCurrency));
    }
  });

  it('gives the reviews, the booking questions and the cancellation reasons', async () => {
    const [reviews, { bookingQuestions }] = ['products-reviews', 'products-booking-questions'].map((name) =>
      read(`spec/examples/${name}.json`),
    );
    const reasons = {
      CUSTOMER: read('spec/examples/bookings-cancel-reasons.json'),
      SUPPLIER: read('spec/examples/bookings-cancel-reasons-2.json'),
    };
    serve(stack, '/products/Q', aProduct('Q', { bookingQuestions: bookingQuestions.map(({ id }) => id) }));
    serve(stack, '/reviews/product', reviews);
    serve(stack, '/products/booking-questions', { bookingQuestions });
    stack.sandbox.intercept('viator', '/bookings/cancel-reasons', ({ query }) => ({
      json: reasons[query.get('type')!],
    }));

    const { activity, ...parties } = await stack.query(`{
      activity(code: "Q") {
        reviews(first: 10) { totalCount nodes { code rating text publishedAt source reply photos { variants { url } } } }
        bookingQuestions { code format need units allowedAnswers }
      }
      CUSTOMER: activityCancellationReasons { code text }
      SUPPLIER: activityCancellationReasons(by: SUPPLIER) { code text }
    }`);
    expect(activity.reviews).toEqual({
      totalCount: 1603,
      nodes: reviews.reviews.map((review) => ({
        code: review.reviewReference,
        rating: review.rating,
        text: review.text.trim(),
        publishedAt: review.publishedDate,
        source: review.provider,
        reply: review.ownerResponse?.text.trim() ?? null,
        photos: (review.photosInfo ?? []).map(({ photoVersions }) => ({
          variants: photoVersions.map(({ url }) => ({ url })),
        })),
      })),
    });
    expect(activity.bookingQuestions).toEqual(
      bookingQuestions.map(({ id, type, required, units = [], allowedAnswers = [] }) => ({
        code: id,
        format: type,
        need: required,
        units,
        allowedAnswers,
      })),
    );
    for (const [party, body] of Object.entries(reasons)) {
      expect(parties[party]).toEqual(
        body.reasons.map((row) => ({
          code: row.cancellationReasonCode,
          text: row.cancellationReasonText.trim(),
        })),
      );
    }
  });

  it.each([401, 415])('passes on the refusal of error-%i.json', async (status) => {
    const body = read(`recorded/error-${status}.json`);
    serve(stack, '/products/search', body, status);

    const { errors } = await stack.attempt(
      '{ activities(search: { destinationCode: "1", currency: "USD" }) { totalCount } }',
    );
    expect(errors).toMatchObject([
      {
        extensions: {
          code: 'PROVIDER_REJECTED',
          providerCode: body.code,
          providerRequestId: body.trackingId,
        },
      },
    ]);
  });

  it('gives the destinations and the tags, and refuses the retired taxonomy', () =>
    withStack({}, async (stack) => {
      const all = (field: string, fields: string, language = 'en') =>
        stack.walk(
          `query ($first: Int, $after: String) { ${field}(first: $first, after: $after) { nodes { ${fields} } pageInfo { hasNextPage endCursor } } }`,
          {},
          (data) => data[field],
          [100],
          { 'accept-language': language },
        );
      const retired = read('recorded/v1-taxonomy-destinations-subset.json');
      for (const body of [retired, { destinations: retired.data }]) {
        serve(stack, '/destinations', body);
        await expect(all('destinations', 'code')).rejects.toThrow('PROVIDER_BAD_RESPONSE');
      }

      const { destinations } = read('recorded/destinations-5-rows.json');
      serve(stack, '/destinations', read('recorded/destinations-5-rows.json'));
      expect(await all('destinations', 'code name kind timeZone place { latitude longitude }')).toEqual(
        destinations.map(({ destinationId, name, type, timeZone, center }) => ({
          code: String(destinationId),
          name,
          kind: type,
          timeZone,
          place: center,
        })),
      );

      for (const file of ['recorded/tags-7-locales.json', 'spec/examples/products-tags.json']) {
        const { tags } = read(file);
        const known = new Set(tags.map(({ tagId }) => tagId));
        travel(8 * 86_400_000);
        serve(stack, '/products/tags', { tags });
        expect(await all('activityTags', 'code name parents { code }', 'de')).toEqual(
          tags.map(({ tagId, allNamesByLocale: names, parentTagIds = [] }) => ({
            code: String(tagId),
            name: (names.de ?? names.en).trim(),
            parents: parentTagIds.filter((id) => known.has(id)).map((id) => ({ code: String(id) })),
          })),
        );
      }
    }));
});
