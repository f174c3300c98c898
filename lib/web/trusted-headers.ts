// The server overwrites these on every request, so a client cannot supply them.
export const addressHeader = "x-regain-address";
export const languageHeader = "x-regain-language";
/** "1" if the request is the gallery's, which draws from the config as it is on disk now. */
export const previewHeader = "x-regain-preview";
