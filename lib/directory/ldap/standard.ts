import type { Dialect } from "./dialect";
import { modifyPassword } from "./modify-password";
import { rehearseWithNoOp } from "./no-op";

/** OpenLDAP, 389 Directory Server and their like. Only `directory.disabledWhen` marks an account as disabled. */
export const standard: Dialect = {
  stateAttributes: [],
  isDisabled: () => false,
  setPassword: modifyPassword,
  rehearse: rehearseWithNoOp,
};
