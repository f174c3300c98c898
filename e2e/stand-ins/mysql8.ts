import { generateKeyPairSync, privateDecrypt, randomBytes } from "node:crypto";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { TLSSocket } from "node:tls";
import type { Certificate } from "./certificate";

export type Mysql8 = AsyncDisposable & { url: string; publicKey: string; passwords: string[] };

const flags = {
  longPassword: 1,
  database: 8,
  protocol41: 0x200,
  tls: 0x800,
  secure: 0x8000,
  plugins: 0x80000,
};
const [performFullLogin, sendPublicKey] = [4, 2];

/**
 * Only the login of MySQL 8, by caching_sha2_password, as a server does it that has just started and so has
 * nothing cached. It takes any password, and answers no query.
 */
export async function startMysql8({ key, cert }: Certificate): Promise<Mysql8> {
  const pair = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const publicKey = String(pair.publicKey.export({ type: "spki", format: "pem" }));
  const passwords: string[] = [];
  const sockets = new Set<Socket>();

  async function logIn(plain: Socket): Promise<void> {
    const nonce = Buffer.from(randomBytes(10).toString("hex"));
    let [socket, sequence] = [plain, 0];
    const send = (...parts: Buffer[]): boolean => socket.write(packet(sequence, Buffer.concat(parts)));
    async function receive(): Promise<Buffer> {
      const header = await readBytes(socket, 4);
      sequence = header.readUInt8(3) + 1;
      return readBytes(socket, header.readUIntLE(0, 3));
    }

    send(greeting(nonce));
    const wantsTls = (await receive()).readUInt32LE() & flags.tls;
    if (wantsTls) {
      socket = new TLSSocket(plain, { isServer: true, key, cert }).on("error", () => {});
      await receive();
    }
    send(Buffer.of(1, performFullLogin));
    let answer = await receive();
    if (!wantsTls) {
      if (answer.equals(Buffer.of(sendPublicKey))) {
        send(Buffer.of(1), Buffer.from(publicKey));
        answer = await receive();
      }
      answer = Buffer.from(
        privateDecrypt(pair.privateKey, answer).map((byte, at) => byte ^ nonce.readUInt8(at % 20)),
      );
    }
    passwords.push(answer.subarray(0, -1).toString());
    send(Buffer.of(0, 0, 0, 2, 0, 0, 0));
    socket.once("data", () => socket.end()).resume();
  }

  const server = createServer((socket) => {
    sockets.add(socket.on("error", () => {}));
    logIn(socket).catch(() => socket.destroy());
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `mysql://shop:secret@127.0.0.1:${(server.address() as AddressInfo).port}/shop`,
    publicKey,
    passwords,
    async [Symbol.asyncDispose]() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), "close");
    },
  };
}

function greeting(nonce: Buffer): Buffer {
  const offered = Buffer.alloc(4);
  offered.writeUInt32LE(Object.values(flags).reduce((all, flag) => all | flag));
  const [protocol, connectionId, charsetAndStatus] = [Buffer.of(10), Buffer.alloc(4), Buffer.of(255, 2, 0)];
  const text = (value: Buffer | string): Buffer => Buffer.from(`${value}\0`);
  return Buffer.concat([
    ...[protocol, text("8.4.0"), connectionId, text(nonce.subarray(0, 8))],
    ...[offered.subarray(0, 2), charsetAndStatus, offered.subarray(2), Buffer.of(21), Buffer.alloc(10)],
    ...[text(nonce.subarray(8)), text("caching_sha2_password")],
  ]);
}

function packet(sequence: number, payload: Buffer): Buffer {
  const header = Buffer.of(0, 0, 0, sequence);
  header.writeUIntLE(payload.length, 0, 3);
  return Buffer.concat([header, payload]);
}

async function readBytes(socket: Socket, size: number): Promise<Buffer> {
  for (;;) {
    const bytes = socket.read(size);
    if (bytes) return bytes;
    await once(socket, "readable");
  }
}
