/** Where Regain is, and the secret that it shares with your site. */
export type Regain = {
  /** Regain's APP_URL, with its path if it has one. */
  appUrl: string | URL;
  /** Regain's ENROL_LINK_SECRET. Never send it to a browser. */
  secret: string;
  /** How long a call may take. The default is 5. */
  timeoutSeconds?: number;
};

/** The customer's id in the directory, which is not their username. */
export type AccountId = string | number | bigint;

export function urlOf({ appUrl }: Regain, path: string): string {
  const url = URL.canParse(String(appUrl)) ? new URL(appUrl) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new TypeError("appUrl must be Regain's APP_URL, such as https://example.com/account-help");
  }
  return url.origin + url.pathname.replace(/\/+$/, "") + path;
}
