import type { ResourceProps } from "react-admin";
import { Route } from "react-router-dom";
import { ImportPage } from "./import/ImportPage.tsx";
import { UserCreate } from "./UserCreate.tsx";
import { UserEdit } from "./UserEdit.tsx";
import { UserList } from "./UserList.tsx";
import { UserShow } from "./UserShow.tsx";

export const users: Omit<ResourceProps, "name"> = {
  list: UserList,
  show: UserShow,
  create: UserCreate,
  edit: UserEdit,
  recordRepresentation: "username",
  children: <Route path="import" element={<ImportPage />} />,
};
