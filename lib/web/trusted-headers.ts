// The server overwrites these on every request, so a client cannot supply them.
export const addressHeader = "x-regain-address";
export const languageHeader = "x-regain-language";
