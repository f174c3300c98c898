import { getMigrations } from "better-auth/db/migration";
import { options } from "./options.js";

await (await getMigrations(options)).runMigrations();
await options.database.end();
