import { startRegistration } from "@simplewebauthn/browser";
import { dataProvider } from "../api/dataProvider.ts";
import { explainCeremony } from "./explainCeremony.ts";

export async function registerPasskey(name: string, password: string, enrolmentToken?: string) {
  const { publicKey } = await dataProvider.startPasskey(password, enrolmentToken);
  const credential = await startRegistration({ optionsJSON: publicKey }).catch(explainCeremony);
  return dataProvider.addPasskey(name, credential, enrolmentToken);
}
