import { type Browser, launch } from "puppeteer-core";
import { findProgram } from "@/e2e/find-program";

/** These keep Firefox from calling its maker's servers during a test. */
const offlinePrefs = {
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "browser.topsites.contile.enabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  // For any service that the others miss: it can look up no name, and use no proxy of the system's.
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
};

/**
 * The Firefox in FIREFOX_PATH, else the one on PATH, over WebDriver BiDi.
 * Playwright cannot drive it: every context sends `emulation.setMediaFeaturesOverride`, which Firefox 153 lacks.
 */
export function launchFirefox({ javaScript }: { javaScript: boolean }): Promise<Browser> {
  const executablePath = findProgram("FIREFOX_PATH", ["firefox-esr", "firefox"]);
  if (!executablePath) throw new Error("There is no Firefox. Install firefox-esr, or set FIREFOX_PATH.");
  return launch({
    browser: "firefox",
    executablePath,
    timeout: 120_000,
    extraPrefsFirefox: {
      ...offlinePrefs,
      "intl.accept_languages": "en-US",
      "javascript.enabled": javaScript,
    },
  });
}
