import { Facts } from "../display/Facts.tsx";
import { Section } from "../display/Section.tsx";
import { Empty } from "../display/states.tsx";
import { Code, Note } from "../display/text.tsx";
import { client, useClaims, useSessionHistory } from "../session/index.ts";

const meanings: Record<string, string> = {
  iss: "The server that issued it",
  sub: "Your user id",
  aud: "The services it is meant for",
  jti: "This token's id, new with each renewal",
  sid: "The session, which outlasts its tokens",
  amr: "How you proved who you are",
};

function meaningOf(name: string, value: unknown) {
  if (name !== "exp" && name !== "iat") return meanings[name];
  return `${name === "exp" ? "Expires" : "Issued"} at ${new Date(Number(value) * 1000).toLocaleTimeString()}`;
}

export function ClaimList() {
  useSessionHistory();
  const claims = useClaims();
  return (
    <Section title="Claims" intro="What the token tells any service that checks its signature.">
      {claims && client.getToken() ? (
        <Facts
          facts={Object.entries(claims).map(([name, value]) => [
            name,
            <>
              <Code>{JSON.stringify(value)}</Code>
              <Note>{meaningOf(name, value)}</Note>
            </>,
          ])}
        />
      ) : (
        <Empty>No token, so no claims.</Empty>
      )}
    </Section>
  );
}
