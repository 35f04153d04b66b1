import { useState, type ReactNode } from 'react';
import { graphql, usePaginationFragment } from 'react-relay';
import type { StayList_query$key } from './__generated__/StayList_query.graphql';

interface Props {
  query: StayList_query$key;
  chosen: string | undefined;
  onChoose(code: string): void;
}

// Intl formats a decimal string exactly, with no detour through a float.
const formatPrice = ({ amount, currency }: { amount: string; currency: string }): string =>
  new Intl.NumberFormat(undefined, { style: 'currency', currency }).format(amount as `${number}`);

export function StayList({ query, chosen, onChoose }: Props): ReactNode {
  const [failure, setFailure] = useState<Error | null>(null);
  const { data, hasNext, loadNext, isLoadingNext } = usePaginationFragment(
    graphql`
      fragment StayList_query on Query
      @refetchable(queryName: "StayListPageQuery")
      @argumentDefinitions(
        search: { type: "StaySearchInput!" }
        first: { type: "Int", defaultValue: 20 }
        after: { type: "String" }
      ) {
        stays(search: $search, first: $first, after: $after) @connection(key: "StayList_stays") {
          edges {
            node {
              accommodationCode
              displayPrice {
                amount
                currency
              }
              accommodation {
                name
                address
              }
            }
          }
        }
      }
    `,
    query,
  );
  if (!data.stays) return <p role="alert">The stays could not be loaded.</p>;

  return (
    <ul aria-label="Stays">
      {data.stays.edges.map(({ node: { accommodationCode: code, accommodation, displayPrice } }) => (
        <li key={code}>
          <button aria-pressed={code === chosen} value={code} onClick={() => onChoose(code)}>
            <strong>{accommodation?.name ?? 'Unnamed stay'}</strong>
            <span>{displayPrice && formatPrice(displayPrice)}</span>
            <small>{accommodation?.address}</small>
          </button>
        </li>
      ))}
      {failure && <li role="alert">{failure.message}</li>}
      {hasNext && (
        <li>
          <button disabled={isLoadingNext} onClick={() => loadNext(40, { onComplete: setFailure })}>
            Show more
          </button>
        </li>
      )}
    </ul>
  );
}
