import simpleRestProvider from "ra-data-simple-rest";
import { client } from "../session/index.ts";
import { accountActions } from "./accountActions.ts";
import { directoryActions } from "./directoryActions.ts";
import { publicActions } from "./publicActions.ts";

/** The stock REST provider, plus Postern's own actions, which screens call directly. */
export const dataProvider = {
  ...simpleRestProvider("/api", client.httpClient),
  ...publicActions,
  ...accountActions,
  ...directoryActions,
};
