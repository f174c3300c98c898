export * from "./accounts";
export * from "./delivery";
export * from "./desk";
export * from "./operation";
export * from "./overview";
export * from "./recoveries";
