import { IncomingMessage } from "node:http";
import { Socket } from "node:net";
import { setImmediate as nextTurn } from "node:timers/promises";
import { NEXT_HMR_REFRESH_HEADER } from "next/dist/client/components/app-router-headers";
import { expect, test, vi } from "vitest";
import { readSettings } from "@/lib/base/config/read-settings";
import { shareServices } from "../shared-services";
import { previewHeader } from "../trusted-headers";
import { EditableResponse } from "./editable-response";
import { letFrameGoFirst } from "./gallery-requests";
import { createRequestHandler } from "./request-handler";

async function send(mode, url, headers = {}) {
  const { env, config } = readSettings("demo", {});
  const readPreview = vi.fn(() => ({ config }));
  const services = { mode, env, config, appUrl: new URL("http://127.0.0.1:3000") };
  const request = Object.assign(new IncomingMessage(new Socket()), { method: "GET", url, headers });
  shareServices(services);
  const handle = createRequestHandler(services, async () => {}, {
    siteUrl: "",
    hotReload: true,
    readPreview,
  });
  await handle(request, new EditableResponse(request));
  return { reads: readPreview.mock.calls.length, isPreview: request.headers[previewHeader] === "1" };
}

test("the gallery's requests read the config again in the demo, and never in production", async () => {
  expect(await send("demo", "/dev/gallery")).toEqual({ reads: 1, isPreview: true });
  expect(await send("production", "/dev/gallery")).toEqual({ reads: 0, isPreview: false });
});

test("a client cannot ask for the preview by its header", async () => {
  expect(await send("demo", "/recover", { [previewHeader]: "1" })).toEqual({ reads: 0, isPreview: false });
});

test.each([
  ["/brand/theme.css", "/dev/gallery/screens/step-1-empty", true],
  ["/brand/assets/body.woff2", "/brand/theme.css", true],
  ["/brand/theme.css", "/recover", false],
  ["/recover", "/dev/gallery", false],
])("%s, asked for by %s, is previewed: %s", async (url, from, isPreview) => {
  expect(await send("demo", url, { referer: `http://127.0.0.1:3000${from}` })).toMatchObject({ isPreview });
});

test.each([
  ["/dev/gallery?show=step-4", true, true],
  ["/dev/gallery?show=step-4", false, false],
  ["/dev/gallery?show=email-code", true, false],
  ["/dev/gallery/screens/step-4-empty?framed=1", true, false],
])("%s, drawn again after an edit (%s), waits: %s", async (url, isAfterEdit, waits) => {
  const headers = isAfterEdit ? { [NEXT_HMR_REFRESH_HEADER]: "1" } : {};
  const served = letFrameGoFirst({ url, headers }).then(() => false);
  expect(await Promise.race([served, nextTurn(true)])).toBe(waits);
});
