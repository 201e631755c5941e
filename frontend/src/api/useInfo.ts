import { useQuery } from "@tanstack/react-query";
import { dataProvider } from "./dataProvider.ts";

/** How the server is configured; undefined until it has answered. */
export const useInfo = () =>
  useQuery({ queryKey: ["info"], queryFn: dataProvider.getInfo, staleTime: 60_000 }).data;
