import type { Pair } from "./colors";

/** The company's look and contacts. The three files are absolute paths. */
export type Brand = {
  name: string;
  logo?: string;
  emailLogo?: string;
  stylesheet?: string;
  colors: { primary?: Pair; masthead?: Pair };
  support: { phone?: string; email?: string; url?: string };
};
