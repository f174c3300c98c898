export * from "./accounts";
export * from "./delivery";
export * from "./operation";
export * from "./recoveries";
