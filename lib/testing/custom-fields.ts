import { documentedBlock } from "./documented";

/** The manual's example, with changes. */
export function customIdentity(changes: object = {}): object {
  return { ...JSON.parse(documentedBlock("identity-fields.md", "json")).identity, ...changes };
}

export const customFacts = {
  policyNumber: "HP-0048213",
  cardNumber: "6011 5500 9917 0264",
  agentName: "Sjöberg",
  renewalDate: "2031-04-09",
};
