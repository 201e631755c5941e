import { useListContext } from "react-admin";

/** One filter of the surrounding list. Setting it to undefined or "" removes it. */
export function useFilter<T>(name: string) {
  const { filterValues, setFilters } = useListContext();
  const set = (value: T | undefined) => setFilters({ ...filterValues, [name]: value });
  return [filterValues[name] as T | undefined, set] as const;
}
