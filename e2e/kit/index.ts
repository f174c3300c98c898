export { expect } from "@playwright/test";
export { type Customer, identityOf, inventCustomer, newPassword, ownAddressHeader } from "./customer";
export { type CapturedMessage, Demo, type Expirable } from "./demo";
export type * from "./names";
export { paths, steps } from "./paths";
export { Recovery } from "./recovery";
export { Screen } from "./screen";
export { test } from "./test";
export type { MessageKey, Reason, Wording } from "./wording";
