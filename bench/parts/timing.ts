import { paths } from "@/e2e/kit/paths";
import type { Form, Values } from "@/e2e/support/forms";
import type { Walk } from "@/e2e/support/walk";
import { expectOutcome, type Figures, timed } from "../load";
import { sampleAtRandom } from "../sample-at-random";
import { customerAt } from "../seed";
import { type Bench, openSite, type Site } from "../site";
import { areaUnderCurve } from "../statistics";
import { timePost } from "../timed-post";

const rounds = 2000;
/** Each kind of sample has its own block of customers, so that no username is tried twice. */
const block = 2500;
const blocks = { disabled: 0, unknown: 1, wrongFact: 2, match: 3 };
const wrongFact = { lastName: "Okafer" };
const changes: Partial<Record<Kind, Values>> = { wrongFact };
const customers = { customers: 4 * block, isDisabled: (number: number) => number < block };

type Kind = keyof typeof blocks;

export async function measureTiming(bench: Bench): Promise<Figures> {
  return {
    ...(await measureRefusals(bench)),
    ...(await measureDecoys(bench)),
    ...(await measurePauses(bench)),
  };
}

async function measureRefusals(bench: Bench): Promise<Figures> {
  await using site = await openSite(bench, customers);
  const { form } = await site.walk().to("identity");
  function sampler(kind: Kind): () => Promise<number> {
    const next = walksOf(site, kind);
    return () => timePost(next(), form, "identity.mismatch", changes[kind]);
  }
  const { unknown, wrongFact, disabled } = await sampleAtRandom(rounds, {
    unknown: sampler("unknown"),
    wrongFact: sampler("wrongFact"),
    disabled: sampler("disabled"),
  });
  return {
    "AUC, unknown username against wrong fact": areaUnderCurve(unknown, wrongFact),
    "AUC, unknown username against disabled": areaUnderCurve(unknown, disabled),
    "AUC, wrong fact against disabled": areaUnderCurve(wrongFact, disabled),
  };
}

/** Every request that a guesser can make with a recovery that may be a decoy. */
async function measureDecoys(bench: Bench): Promise<Figures> {
  const config = { identity: { onMismatch: "decoy" }, helpDesk: { waitHours: 24 } };
  await using site = await openSite(bench, { ...customers, config });
  const { form } = await site.walk().to("identity");
  const scout = site.walk(customerAt(4 * block - 1));
  const { form: answers } = await scout.to("questions");
  const [pass, request] = (await scout.visitor.open(`${paths.questions}?use=pass`)).forms as [Form, Form];

  function sampler(kind: Kind): () => Promise<Figures> {
    const next = walksOf(site, kind);
    return async (): Promise<Figures> => {
      const walk = next();
      const step1 = await timePost(walk, form, paths.questions, changes[kind]);
      if (kind === "unknown") return { step1 };
      let recovery = "";
      const page = await timed(async () => {
        recovery = (await walk.visitor.send(paths.questions)).form.defaults.recovery ?? "";
      });
      return {
        step1,
        page,
        answers: await timePost(walk, answers, "answers.wrong", { recovery, "answers.0": "wrong" }),
        pass: await timePost(walk, pass, "pass.wrong", { recovery, pass: "AAAA-AAAA-AAAA" }),
        request: await timePost(walk, request, paths.questions, { recovery }),
      };
    };
  }
  const samples = await sampleAtRandom(rounds, {
    match: sampler("match"),
    wrongFact: sampler("wrongFact"),
    unknown: sampler("unknown"),
  });
  const compare = (name: string): number => compareTimes(name, samples.match, samples.wrongFact);
  return {
    "AUC with decoys, match against wrong fact": compare("step1"),
    "AUC with decoys, match against unknown username": compareTimes("step1", samples.match, samples.unknown),
    "AUC with decoys, step 2's page, real against decoy": compare("page"),
    "AUC with decoys, step 2, real against decoy": compare("answers"),
    "AUC with decoys, a wrong pass, real against decoy": compare("pass"),
    "AUC with decoys, asking for a pass, real against decoy": compare("request"),
  };
}

/** A customer's username and an unknown one are both paused. */
async function measurePauses(bench: Bench): Promise<Figures> {
  const limits = { mismatchesPerUsername: { max: 1 }, pauseLinksPerUsername: { max: 2 * rounds } };
  await using site = await openSite(bench, { customers: 1, config: { limits } });
  const { form } = await site.walk().to("identity");

  async function sampler(username: string): Promise<() => Promise<Figures>> {
    const customer = { ...customerAt(0), username };
    const insistent = site.walk(customer);
    await timePost(insistent, form, "identity.mismatch", wrongFact);
    const paused = await insistent.visitor.submit(form, await insistent.rightValues(form));
    const offer = paused.forms.find(({ defaults }) => defaults.pausedUsername) as Form;
    expectOutcome(offer?.defaults.pausedUsername, username);
    for (let posts = 0; posts < 10; posts++) await timePost(insistent, form, "limit.reached");
    // Only the cheap answer has this header.
    const { headers } = await insistent.visitor.submit(form, await insistent.rightValues(form));
    expectOutcome("retry-after" in headers, true);
    return async () => {
      const walk = site.walk(customer);
      return {
        drawn: await timePost(walk, form, "limit.reached"),
        kept: await timePost(insistent, form, "limit.reached"),
        link: await timePost(walk, offer, "/unpause/sent"),
      };
    };
  }
  const { known, unknown } = await sampleAtRandom(rounds, {
    known: await sampler(customerAt(0).username),
    unknown: await sampler("absent-0"),
  });
  const compare = (name: string): number => compareTimes(name, known, unknown);
  return {
    "AUC when paused, known against unknown username": compare("drawn"),
    "AUC when paused, the cheap answer, known against unknown": compare("kept"),
    "AUC when paused, asking for a link, known against unknown": compare("link"),
  };
}

function compareTimes(name: string, ones: Figures[], others: Figures[]): number {
  const timesOf = (samples: Figures[]): number[] => samples.map((times) => times[name] ?? Number.NaN);
  return areaUnderCurve(timesOf(ones), timesOf(others));
}

/** Each call gives the next customer of that kind. */
function walksOf(site: Site, kind: Kind): () => Walk {
  let number = blocks[kind] * block;
  return () => {
    const customer = customerAt(number++);
    return site.walk(kind === "unknown" ? { ...customer, username: `absent-${number}` } : customer);
  };
}
