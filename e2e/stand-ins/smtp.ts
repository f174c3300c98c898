import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { text as readText } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { makeCertificate } from "./certificate";
import { type Faults, planFaults } from "./faults";
import type { NetworkFault } from "./http";

const refusals = {
  "bad-greeting": [504, "5.5.2 <web1>: Helo command rejected: need fully-qualified hostname"],
  busy: [421, "4.3.2 Try again later"],
  greylisted: [451, "4.7.1 Greylisted"],
  "no-such-user": [550, "5.1.1 No such user"],
  "relay-denied": [554, "5.7.1 Relay access denied"],
} as const;

type SmtpFault = keyof typeof refusals | NetworkFault;

/** `text` is the whole message with quoted-printable undone. */
type SmtpMail = { to: string; messageId: string; text: string; overTls: boolean; greeting: string };

export type SmtpStandIn = AsyncDisposable &
  Faults<SmtpFault> & {
    /** The settings that point a new Regain process at it, and make it trust the certificate. */
    env: Record<"MAIL_FROM" | "SMTP_URL" | "NODE_EXTRA_CA_CERTS", string>;
    certificate: string;
    accepted: SmtpMail[];
    /** One entry for each password or token that a client gave. */
    logins: { overTls: boolean }[];
    close(): Promise<void>;
  };

export type SmtpOptions = {
  tls?: "starttls" | "implicit" | "none";
  /** The access tokens to accept, in place of a password. */
  tokens?: Set<string>;
};

/** A real SMTP server that insists on a login. */
export async function startSmtp({ tls = "starttls", tokens }: SmtpOptions = {}): Promise<SmtpStandIn> {
  const { key, cert, certFile, remove } = makeCertificate();
  const password = `p@ss/${randomBytes(8).toString("hex")}`;
  const accepted: SmtpMail[] = [];
  const logins: SmtpStandIn["logins"] = [];
  const sockets = new Map<number | undefined, Socket>();
  const hangingUp = new Set<string>();
  const { faults, takeFault } = planFaults<SmtpFault>();

  const smtp = new SMTPServer({
    key,
    cert,
    secure: tls === "implicit",
    disabledCommands: tls === "none" ? ["STARTTLS"] : [],
    allowInsecureAuth: tls === "none",
    disableReverseLookup: true,
    authMethods: tokens ? ["XOAUTH2"] : ["PLAIN", "LOGIN"],
    onAuth(login, session, done) {
      logins.push({ overTls: session.secure });
      const isRight = tokens ? tokens.has(login.accessToken ?? "") : login.password === password;
      if (login.username === "regain" && isRight) done(null, { user: "regain" });
      else done(new Error("5.7.8 Wrong credentials"));
    },
    onRcptTo({ address }, session, done) {
      const fault = takeFault();
      if (fault === "hang") return;
      if (fault === "hang-up") return void sockets.get(session.remotePort)?.destroy();
      if (fault === "accept-then-hang-up") hangingUp.add(session.id);
      if (!fault || fault === "accept-then-hang-up") return done();
      const [responseCode, words] = refusals[fault];
      done(Object.assign(new Error(`${words}: <${address}>`), { responseCode }));
    },
    async onData(stream, { id, envelope, secure, remotePort, hostNameAppearsAs }, done) {
      const raw = await readText(stream).catch(() => undefined);
      if (raw === undefined) return;
      const messageId = /^message-id:\s*(\S+)/im.exec(raw)?.[1] ?? "";
      accepted.push({
        to: envelope.rcptTo[0]?.address ?? "",
        messageId,
        text: unquote(raw),
        overTls: secure,
        greeting: hostNameAppearsAs || "",
      });
      if (hangingUp.delete(id)) sockets.get(remotePort)?.destroy();
      else done();
    },
  });
  // Clients that are killed, or that distrust the certificate, surface here.
  smtp.on("error", () => {});
  const listener = smtp.listen(0, "127.0.0.1");
  listener.on("connection", (socket) => {
    const { remotePort } = socket;
    sockets.set(remotePort, socket);
    socket.once("close", () => sockets.delete(remotePort));
  });
  await once(listener, "listening");

  async function close(): Promise<void> {
    for (const socket of sockets.values()) socket.destroy();
    await new Promise((resolve) => listener.close(resolve));
    remove();
  }
  const { port } = listener.address() as AddressInfo;
  const scheme = tls === "implicit" ? "smtps" : "smtp";
  const user = tokens ? "regain" : `regain:${encodeURIComponent(password)}`;
  const env = {
    MAIL_FROM: "Sample Bank <help@example.com>",
    SMTP_URL: `${scheme}://${user}@127.0.0.1:${port}`,
    NODE_EXTRA_CA_CERTS: certFile,
  };
  return { ...faults, env, certificate: cert, accepted, logins, close, [Symbol.asyncDispose]: close };
}

function unquote(raw: string): string {
  const joined = raw.replaceAll("=\r\n", "").replaceAll("\r\n", "\n");
  return joined.replace(/(=[0-9A-F]{2})+/g, (run) => Buffer.from(run.replaceAll("=", ""), "hex").toString());
}

/** Answers every greeting with this line. smtp-server has no hook for that. */
export async function startRefusingRelay(
  refusal: string,
): Promise<AsyncDisposable & { env: Record<string, string> }> {
  const server = createServer((socket) => {
    socket.on("error", () => {}).on("data", () => socket.write(`${refusal}\r\n`));
    socket.write("220 relay.example.com ESMTP\r\n");
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return {
    env: { MAIL_FROM: "help@example.com", SMTP_URL: `smtp://127.0.0.1:${port}` },
    [Symbol.asyncDispose]: () => server[Symbol.asyncDispose](),
  };
}
