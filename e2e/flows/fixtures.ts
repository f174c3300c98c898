import { type Customer, Demo, test as kitTest, ownAddressHeader } from "../kit";
import { Visitor, type VisitorOptions } from "../support/visitor";
import { Walk } from "../support/walk";

/** The kit's test, with a visitor for the flows to which a browser adds nothing. */
export const test = kitTest.extend<{ walk: Walk; visitor: Visitor }>({
  walk: ({ demo, customer }, use) => use(walkAt(demo.url, customer)),
  visitor: ({ walk }, use) => use(walk.visitor),
});

export function walkAt(url: string, customer: Customer, options?: Partial<VisitorOptions>): Walk {
  const visitor = new Visitor({ origins: [url], headers: ownAddressHeader(), ...options });
  return new Walk(visitor, customer, new Demo(url));
}
