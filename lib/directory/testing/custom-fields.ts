import { expect } from "vitest";
import { type SampleCustomer, type TestBed, Visitor } from "@/lib/testing";
import { customFacts } from "@/lib/testing/custom-fields";

/** What every directory must do for a customer whose record holds `customFacts`. */
export async function expectCustomFields(bed: TestBed, { id, username }: SampleCustomer): Promise<void> {
  expect(await bed.directory.findById(id)).toMatchObject(customFacts);
  const visitor = new Visitor(bed, { id, username, ...customFacts });
  expect(await visitor.identify({ policyNumber: "HP-0048214" })).toBe("identity.mismatch");
  expect(await visitor.identify()).toBe("ok");
}
