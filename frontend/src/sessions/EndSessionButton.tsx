import { dataProvider } from "../api/dataProvider.ts";
import type { Session } from "../api/records.ts";
import { ConfirmButton } from "../forms/ConfirmButton.tsx";
import { client } from "../session/index.ts";
import { deviceName } from "./device.tsx";
import { useMayEndSessions } from "./useMayEndSessions.ts";

export function EndSessionButton({ session }: { session: Session }) {
  if (!useMayEndSessions(session.userId)) return null;
  const end = async () => {
    // Signing out also tells this browser's other tabs.
    if (session.current) return client.signOut().then(() => undefined);
    await dataProvider.delete("sessions", { id: session.id });
    return "Session ended.";
  };
  return (
    <ConfirmButton
      label="End"
      submit="End session"
      color="error"
      aria-label={`End the session of ${session.username} in ${deviceName(session)}`}
      question="End this session?"
      action={end}
      sx={{ minWidth: 44 }}
    >
      {session.current
        ? "This is the device that you are using: you will be signed out."
        : `${session.username} is signed out of ${deviceName(session)} at once.`}
    </ConfirmButton>
  );
}
