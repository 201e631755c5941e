import { lazy, useState } from "react";
import { CoreAdminContext, type I18nProvider, memoryStore } from "react-admin";
import { Route, Routes } from "react-router-dom";
import { dataProvider } from "./api/dataProvider.ts";
import { Deferred } from "./layout/Deferred.tsx";
import { LoginPage } from "./login/LoginPage.tsx";
import { authProvider, useSessionQueryClient } from "./session/index.ts";
import { SetPasswordPage } from "./setup/SetPasswordPage.tsx";
import { SetupPage } from "./setup/SetupPage.tsx";

const Console = lazy(() => import("./Console.tsx"));

// The screens hold their own words; this passes them, and the server's, through unchanged.
const i18nProvider: I18nProvider = {
  translate: (key, options) => options?._ ?? key,
  changeLocale: async () => {},
  getLocale: () => "en",
};

/** react-admin's parts are put together by hand, so that the login page loads few of them. */
export function App() {
  // In memory, so that one person's filters and selections are not left for the next.
  const [store] = useState(() => memoryStore());
  return (
    <CoreAdminContext
      authProvider={authProvider}
      dataProvider={dataProvider}
      i18nProvider={i18nProvider}
      queryClient={useSessionQueryClient()}
      store={store}
    >
      <Routes>
        <Route path="/login" element={<LoginPage />} />
        <Route path="/setup" element={<SetupPage />} />
        <Route path="/set-password" element={<SetPasswordPage />} />
        <Route
          path="/*"
          element={
            <Deferred>
              <Console />
            </Deferred>
          }
        />
      </Routes>
    </CoreAdminContext>
  );
}
