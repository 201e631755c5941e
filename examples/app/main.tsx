import { useEffect, useState } from "react";
import { Admin, Resource } from "react-admin";
import { createRoot } from "react-dom/client";
import { NoteCreate, NoteList } from "./notes.tsx";
import { authProvider, client, dataProvider } from "./providers.ts";

/** Counts the changes of user that react-admin did not make itself, and so cannot know of. */
function useOutsideChanges() {
  const [count, setCount] = useState(0);
  useEffect(
    () =>
      client.subscribe((event) => {
        const left = event.type === "signed-out" && ["tab", "ended"].includes(event.reason);
        const came = event.type === "signed-in" && event.cause === "tab";
        if (left || came || event.type === "user-changed") setCount((n) => n + 1);
      }),
    [],
  );
  return count;
}

function App() {
  // A new key gives a new Admin, with an empty cache and a fresh look at who is signed in.
  return (
    <Admin
      key={useOutsideChanges()}
      authProvider={authProvider}
      dataProvider={dataProvider}
      requireAuth
      disableTelemetry
    >
      <Resource name="notes" list={NoteList} create={NoteCreate} />
    </Admin>
  );
}

createRoot(document.getElementById("root") as HTMLElement).render(<App />);
