import { betterAuth } from "better-auth";
import { toNextJsHandler } from "better-auth/next-js";
import { options } from "../../../../options.js";

let handlers;

// Made at the first request, because a build has no database.
function handle(request) {
  handlers ??= toNextJsHandler(betterAuth(options));
  return handlers[request.method](request);
}

export { handle as GET, handle as POST };
