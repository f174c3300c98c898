import { createTransport } from "nodemailer";
import { expect, mailpit, smtpCatcher, test } from "../kit";
import { mailpitLogin, startMailpit } from "../stand-ins/mailpit";
import { findFreePort } from "../support/instance";

const mails = [
  { subject: "Plain", text: "One line\r\n.and one that starts with a dot" },
  { subject: `Ihr Code für ${"die Bank ".repeat(12)}_?`, text: `Grüße = ${"lang ".repeat(40)}Ende` },
  { subject: "セキュリティコード".repeat(6), text: "コードを入力してください。".repeat(12) },
];

test("each mailbox gives one address's mail, decoded and oldest first", async () => {
  const port = await findFreePort();
  const catcher = smtpCatcher({ port });
  await using cleanUp = new AsyncDisposableStack();
  cleanUp.defer(await catcher.listen());
  const transport = createTransport({ host: "127.0.0.1", port });
  for (const to of ["Ana@example.com", "xana@example.com"]) {
    for (const mail of mails)
      await transport.sendMail({ ...mail, from: "a@example.com", to, html: "<p>No</p>" });
  }
  await using api = await startMailpit(catcher);

  for (const mailbox of [catcher, mailpit(api.url.replace("//", `//${mailpitLogin}@`))]) {
    expect(await mailbox.mailTo("ana@example.com")).toEqual(mails);
    expect(await mailbox.mailTo("nobody@example.com")).toEqual([]);
  }
  await expect(mailpit(api.url).mailTo("ana@example.com")).rejects.toThrow("Mailpit answered 401");
});

test("a mailbox that is not running says so, without its password", async () => {
  const port = await findFreePort();
  await expect(smtpCatcher({ port }).mailTo("a@example.com")).rejects.toThrow("listen() in globalSetup");
  await expect(mailpit(`http://qa:secret@127.0.0.1:${port}`).mailTo("a@example.com")).rejects.toThrow(
    `Mailpit does not answer at http://127.0.0.1:${port}. Start it, or correct its URL (ECONNREFUSED).`,
  );
});
