/** The route of a list with exactly this filter, whatever filter it was last left with. */
export const listPath = (resource: string, filter: object = {}) =>
  `/${resource}?${new URLSearchParams({ filter: JSON.stringify(filter) })}`;
