export { expect } from "@playwright/test";
export { type Customer, inventCustomer, newPassword, ownAddressHeader } from "./customer";
export { type CapturedMessage, Demo, type Expirable } from "./demo";
export { paths, type Step, steps } from "./paths";
export { Recovery } from "./recovery";
export { Screen } from "./screen";
export { test } from "./test";
