// The server overwrites these on every request, so a client cannot supply them.
export const addressHeader = "x-regain-address";
export const languageHeader = "x-regain-language";
/** "1" if the request is the gallery's, which draws from the config as it is on disk now. */
export const previewHeader = "x-regain-preview";
/** Present if the cookie says that the visitor has reached this step. proxy.ts then leaves the check to the page. */
export const reachedHeader = "x-regain-reached";
/** Present when the server asks for a page to keep. It holds the seconds of the pause to show, or 0. */
export const keptHeader = "x-regain-kept";
