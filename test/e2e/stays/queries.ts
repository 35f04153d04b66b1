export const PAGE = `query ($search: StaySearchInput!, $first: Int, $after: String) {
  stays(search: $search, first: $first, after: $after) {
    nodes { accommodationCode }
    edges { cursor }
    pageInfo { hasNextPage hasPreviousPage endCursor }
    notices { provider code }
  }
}`;

export const codesOf = (rows: any[]) => rows.map((row) => row.accommodationCode);

export const offers = (selection: string, first = 20) =>
  `query ($search: StaySearchInput!) { stays(search: $search, first: ${first}) { nodes { ${selection} } notices { code } } }`;

export const searchRow = (id: number, changes = {}) => ({
  id,
  currency: 'EUR',
  price: { book: 100, total: 110 },
  ...changes,
});
