import { paths } from "@/e2e/kit/paths";
import type { Values } from "@/e2e/support/forms";
import { type Figures, interleave } from "../load";
import { customerAt } from "../seed";
import { type Bench, openSite, type Site } from "../site";
import { areaUnderCurve } from "../statistics";
import { timePost } from "../timed-post";

const rounds = 500;
/** Each kind of sample has its own block of customers, so that no username is tried twice. */
const block = 1000;
const blocks = { disabled: 0, unknown: 1, wrongFact: 2, match: 3, real: 4, decoy: 5 };
const changes: Partial<Record<Kind, Values>> = {
  wrongFact: { lastName: "Okafer" },
  decoy: { lastName: "Okafer" },
};

type Kind = keyof typeof blocks;

export async function measureTiming(bench: Bench): Promise<Figures> {
  const options = { customers: 6 * block, isDisabled: (number: number) => number < block };
  await using plain = await openSite(bench, options);
  await using decoys = await openSite(bench, { ...options, config: { identity: { onMismatch: "decoy" } } });
  const { form } = await plain.walk().to("identity");

  function sampler(site: Site, kind: Kind, expected: string, thenAnswer = false): () => Promise<number> {
    let number = blocks[kind] * block;
    return async () => {
      const customer = customerAt(number++);
      const walk = site.walk(kind === "unknown" ? { ...customer, username: `absent-${number}` } : customer);
      const step1 = await timePost(walk, form, expected, changes[kind]);
      if (!thenAnswer) return step1;
      const page = await walk.visitor.open(paths.questions);
      return timePost(walk, page.form, "answers.wrong", { "answers.0": "wrong" });
    };
  }

  const refused = await interleave(rounds, {
    unknown: sampler(plain, "unknown", "identity.mismatch"),
    wrongFact: sampler(plain, "wrongFact", "identity.mismatch"),
    disabled: sampler(plain, "disabled", "identity.mismatch"),
  });
  const passed = await interleave(rounds, {
    match: sampler(decoys, "match", paths.questions),
    wrongFact: sampler(decoys, "wrongFact", paths.questions),
    unknown: sampler(decoys, "unknown", paths.questions),
  });
  const answered = await interleave(rounds, {
    real: sampler(decoys, "real", paths.questions, true),
    decoy: sampler(decoys, "decoy", paths.questions, true),
  });
  return {
    "AUC, unknown username against wrong fact": areaUnderCurve(refused.unknown, refused.wrongFact),
    "AUC, unknown username against disabled": areaUnderCurve(refused.unknown, refused.disabled),
    "AUC, wrong fact against disabled": areaUnderCurve(refused.wrongFact, refused.disabled),
    "AUC with decoys, match against wrong fact": areaUnderCurve(passed.match, passed.wrongFact),
    "AUC with decoys, match against unknown username": areaUnderCurve(passed.match, passed.unknown),
    "AUC with decoys, step 2, real against decoy": areaUnderCurve(answered.real, answered.decoy),
  };
}
