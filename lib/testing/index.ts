export * from "./customers";
export * from "./records";
export * from "./repeat";
export * from "./statements";
export * from "./test-bed";
export * from "./visitor";
export * from "./ways-in";
