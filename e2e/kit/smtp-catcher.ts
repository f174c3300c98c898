import { once } from "node:events";
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Mail, Mailbox } from "./mail";
import { parseMail } from "./mime";

export type SmtpCatcher = Mailbox & {
  /** Call it once, from Playwright's `globalSetup`. It returns the function that stops it. */
  listen(): Promise<() => Promise<void>>;
};

type Caught = Mail & { to: string[] };

/** An SMTP server inside the test run, with no TLS and no login. It passes nothing on. */
export function smtpCatcher({ port, host = "127.0.0.1" }: { port: number; host?: string }): SmtpCatcher {
  // One process listens and every worker reads, so the mail goes in a file. Workers inherit its name.
  const variable = `REGAIN_CAUGHT_MAIL_${port}`;
  return {
    async listen() {
      const sockets = new Set<Socket>();
      const server = createServer().listen(port, host);
      await once(server, "listening");
      const folder = mkdtempSync(join(tmpdir(), "regain-mail-"));
      const file = join(folder, "mail.jsonl");
      process.env[variable] = file;
      server.on("connection", (socket) => {
        sockets.add(socket.once("close", () => sockets.delete(socket)));
        receive(socket, (mail) => appendFileSync(file, `${JSON.stringify(mail)}\n`));
      });
      return async () => {
        for (const socket of sockets) socket.destroy();
        await once(server.close(), "close");
        delete process.env[variable];
        rmSync(folder, { recursive: true });
      };
    },

    async mailTo(address) {
      const file = process.env[variable];
      if (!file) throw new Error("The SMTP catcher is not listening. Call its listen() in globalSetup.");
      // The last line is empty, or is still being written.
      const lines = existsSync(file) ? readFileSync(file, "utf8").split("\n").slice(0, -1) : [];
      return lines
        .map((line): Caught => JSON.parse(line))
        .filter(({ to }) => to.includes(address.toLowerCase()))
        .map(({ subject, text }) => ({ subject, text }));
    },
  };
}

function receive(socket: Socket, keep: (mail: Caught) => void): void {
  let to: string[] = [];
  let data: string[] | undefined;

  function answer(line: string): string | undefined {
    if (data && line !== ".") return void data.push(line.replace(/^\./, ""));
    if (data) {
      keep({ to, ...parseMail(data.join("\r\n")) });
      data = undefined;
      return "250 Caught";
    }
    const verb = line.split(" ")[0]?.toUpperCase() ?? "";
    if (verb === "DATA") {
      data = [];
      return "354 Go on";
    }
    if (verb === "QUIT") return void socket.end("221 Bye\r\n");
    if (verb === "MAIL") to = [];
    if (verb === "RCPT") to.push(/<(.*)>/.exec(line)?.[1]?.toLowerCase() ?? "");
    return /^(EHLO|HELO|MAIL|RCPT|RSET|NOOP)$/.test(verb) ? "250 OK" : "502 This catcher has no TLS or login";
  }

  socket.setEncoding("latin1").write("220 Regain's test catcher\r\n");
  createInterface({ input: socket, crlfDelay: Infinity })
    .on("line", (line) => {
      const reply = answer(line);
      if (reply) socket.write(`${reply}\r\n`);
    })
    .on("error", () => socket.destroy());
  socket.on("error", () => socket.destroy());
}
