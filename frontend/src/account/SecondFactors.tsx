import { useQuery } from "@tanstack/react-query";
import { dataProvider } from "../api/dataProvider.ts";
import { Section } from "../display/Section.tsx";
import { Loaded } from "../display/states.tsx";
import { AddPasskeyButton, Passkeys } from "./Passkeys.tsx";
import { TotpSetupButton } from "./TotpSetupButton.tsx";
import { TotpStatus } from "./TotpStatus.tsx";

export function SecondFactors() {
  const query = useQuery({ queryKey: ["factors"], queryFn: dataProvider.getFactors });
  const required = query.data?.required ? " You must keep this or a passkey." : "";
  return (
    <>
      <Section
        title="Authenticator app"
        intro={`Asks for a code from your phone after the password.${required}`}
        action={<TotpSetupButton offered={query.data?.totp === false} />}
      >
        {query.data?.totp !== false && (
          <Loaded query={query}>
            {(factors) => <TotpStatus codesLeft={factors.recoveryCodesLeft} />}
          </Loaded>
        )}
      </Section>
      <Section
        title="Passkeys"
        intro="Sign in with a fingerprint, a face or a PIN, and no password."
        action={query.data && <AddPasskeyButton />}
      >
        <Loaded query={query}>{(factors) => <Passkeys passkeys={factors.passkeys} />}</Loaded>
      </Section>
    </>
  );
}
