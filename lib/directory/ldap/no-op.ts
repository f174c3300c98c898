import { randomUUID } from "node:crypto";
import { Attribute, Change, type Client, Control, InsufficientAccessError, ResultCodeError } from "ldapts";
import { readRootDse } from "./attributes";
import type { Rehearsal } from "./dialect";
import { serverMessage } from "./turned-down";

/** OpenLDAP runs the request and then rolls it back. */
const noOp = "1.3.6.1.4.1.4203.666.5.2";
const wouldHaveSucceeded = 0x410e;
const referral = 10;

/** A plain modify stands in for the password-modify operation, which does not take the control. */
export async function rehearseWithNoOp(client: Client, dn: string): Promise<Rehearsal> {
  // A server that ignored the control would change the password, so no other is asked.
  if (!(await readRootDse(client, "objectClass")).includes("OpenLDAProotDSE")) {
    return cannotTell("This server has no trial write");
  }
  const modification = new Attribute({ type: "userPassword", values: [`Regain-${randomUUID()}`] });
  try {
    const change = new Change({ operation: "replace", modification });
    await client.modify(dn, change, new Control(noOp, { critical: true }));
  } catch (fault) {
    if (fault instanceof ResultCodeError) return interpret(fault);
    throw fault;
  }
  return { ok: false, advice: `The server made a trial write for real. Give ${dn} a new password.` };
}

function interpret(answer: ResultCodeError): Rehearsal {
  const words = serverMessage(answer);
  if (answer.code === wouldHaveSucceeded) return { ok: true, advice: "The server allowed a trial write." };
  if (/must supply old password/i.test(words)) {
    const advice =
      "The password policy has pwdSafeModify, which refuses a reset that lacks the old password. Set it to FALSE.";
    return { ok: false, advice };
  }
  if (answer instanceof InsufficientAccessError) {
    return {
      ok: false,
      advice: `The server refused a trial write (${words}). Let Regain write userPassword.`,
    };
  }
  if (answer.code === referral) {
    return { ok: false, advice: "This is a replica. Point DIRECTORY_URL at a server that takes writes." };
  }
  return cannotTell(`The server did not finish a trial write (${words})`);
}

function cannotTell(why: string): Rehearsal {
  return { ok: true, advice: `${why}, so only a real reset shows whether Regain may write.` };
}
