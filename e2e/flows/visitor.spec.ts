import { expect, newPassword, ownAddressHeader, paths, steps } from "../kit";
import { Visitor } from "../support/visitor";
import { Walk } from "../support/walk";
import { test, walkAt } from "./fixtures";
import { hydrated } from "./hydrated";

/** All that decides how the server treats a post, but for the customer's own values. */
function outline(path, headers, body) {
  return {
    path,
    headers: [headers.accept, headers["next-action"], headers["next-router-state-tree"]],
    nextHeaders: Object.keys(headers)
      .filter((name) => /^(next-|rsc$)/.test(name))
      .sort(),
    names: Array.from(body.matchAll(/; name="([^"]+)"/g), ([, name]) => name).sort(),
    args: /name="0"\r\n\r\n(.*)/.exec(body)[1],
  };
}

class RecordingVisitor extends Visitor {
  requests = [];

  send(path, request) {
    this.requests.push(request ? outline(path, request.headers, request.body) : path);
    return super.send(path, request);
  }
}

test("a visitor with JavaScript asks for what Chromium asks for", async ({ page, recovery, demo }) => {
  const requests = [];
  page.on("request", (request) => {
    const { pathname } = new URL(request.url());
    if (!steps.some((step) => paths[step] === pathname)) return;
    const body = request.postData();
    requests.push(body ? outline(pathname, request.headers(), body) : pathname);
  });
  await recovery.identity.open();
  await hydrated(page);
  await recovery.goOn("identity", "done");

  const visitor = new RecordingVisitor({
    origins: [demo.url],
    headers: ownAddressHeader(),
    hasJavaScript: true,
  });
  const customer = await demo.saveCustomer();
  await new Walk(visitor, customer, demo).to("done");
  expect(visitor.requests).toEqual(requests);
  expect(requests).toHaveLength(5);
  expect(await walkAt(demo.url, customer).canSignIn(newPassword)).toBe(true);
});
