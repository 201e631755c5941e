import { useQuery } from "@tanstack/react-query";
import { dataProvider } from "../api/dataProvider.ts";
import type { ApiKey, Role } from "../api/records.ts";
import { Row, Rows } from "../display/Rows.tsx";
import { Section } from "../display/Section.tsx";
import { Loaded } from "../display/states.tsx";
import { Time } from "../display/Time.tsx";
import { Note } from "../display/text.tsx";
import { ConfirmButton } from "../forms/ConfirmButton.tsx";
import { RoleTag } from "../users/badges.tsx";
import { NewApiKeyButton } from "./NewApiKeyButton.tsx";

export function ApiKeys({ role }: { role: Role }) {
  const query = useQuery({ queryKey: ["apiKeys"], queryFn: dataProvider.getApiKeys });
  return (
    <Section
      title="API keys"
      intro="For scripts, as a bearer token."
      action={<NewApiKeyButton role={role} />}
    >
      <Loaded query={query}>
        {(keys) =>
          keys.length === 0 ? (
            <Note>You have no API keys.</Note>
          ) : (
            <Rows>
              {keys.map((key) => (
                <KeyRow key={key.id} {...key} />
              ))}
            </Rows>
          )
        }
      </Loaded>
    </Section>
  );
}

function KeyRow({ id, name, role, expiresAt, lastUsedAt }: ApiKey) {
  const note = (
    <>
      {Date.parse(expiresAt) < Date.now() ? "Expired" : "Expires"} <Time value={expiresAt} /> · last
      used <Time value={lastUsedAt} />
    </>
  );
  return (
    <Row title={name} note={note}>
      <RoleTag role={role} />
      <ConfirmButton
        label="Revoke"
        aria-label={`Revoke ${name}`}
        color="error"
        question={`Revoke “${name}”?`}
        action={() => dataProvider.revokeApiKey(id).then(() => "API key revoked.")}
      >
        Scripts that use it stop working at once.
      </ConfirmButton>
    </Row>
  );
}
