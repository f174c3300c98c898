import { draw, pick, shuffle } from "./chance";
import type { Cluster } from "./cluster";
import { Tally } from "./tally";

const networkFaults = ["hang", "hang-up", "accept-then-hang-up"] as const;
const resendFaults = [...networkFaults, "internal_server_error", "rate_limit_exceeded"] as const;
const twilioFaults = [...networkFaults, 20500, 20429] as const;

/** A round is 6 kills, 3 restarts of Postgres, and 3 spells in which the providers fail. */
const recoveriesPerRound = 2000;

export type Strikes = {
  injected: Tally;
  /** Call it three times for each recovery, as it goes on. */
  progress(): Promise<void>;
  /** Throws if a server did not come back. */
  finish(): Promise<void>;
};

/** Faults come at even steps of the run's progress, in an order that the seed decides. */
export function planStrikes(cluster: Cluster, seed: number, recoveries: number): Strikes {
  const injected = new Tally();
  async function kill(nth: number): Promise<void> {
    injected.add("SIGKILL of an instance");
    await cluster.stop(pick(cluster.serving, draw(seed, "victim", nth)), "SIGKILL");
    await cluster.start();
  }
  const restart = (signal: NodeJS.Signals) => async (): Promise<void> => {
    injected.add(`Postgres restart by ${signal}`);
    await cluster.site.postgres.restart(signal);
  };
  const fail = async (nth: number): Promise<void> => failProviders(cluster, injected, seed, nth);
  // SIGINT is a fast shutdown. SIGQUIT leaves Postgres to recover as after a crash.
  const restarts = [restart("SIGINT"), restart("SIGQUIT"), restart("SIGQUIT")];
  const round = [...Array<typeof kill>(6).fill(kill), ...restarts, fail, fail, fail];
  const rounds = Array.from({ length: Math.ceil(recoveries / recoveriesPerRound) }, () => round);
  const plan = shuffle(rounds.flat(), seed, "strikes");

  const stride = Math.floor((3 * recoveries) / (plan.length + 1));
  let progress = 0;
  let striking = Promise.resolve();
  return {
    injected,
    async progress() {
      const phase = ++progress % stride;
      const nth = progress / stride - 1;
      if (phase === 0) {
        striking = striking.then(() => plan[nth]?.(nth));
        // A failure reaches the customers who wait for it, and `finish`.
        striking.catch(() => {});
      }
      // Customers wait for a slow restart to end, so that the next fault also meets running requests.
      if (phase > stride / 2) await striking;
    },
    finish: () => striking,
  };
}

/** The next ten emails and three texts fail. */
export function failProviders({ site, twilio }: Cluster, injected: Tally, seed: number, nth: number): void {
  const sample = <Fault>(faults: readonly Fault[], length: number): Fault[] =>
    Array.from({ length }, (_, position) => pick(faults, draw(seed, "faults", nth, length, position)));
  const [emails, texts] = [sample(resendFaults, 10), sample(twilioFaults, 3)];
  site.resend.failNext(...emails);
  twilio.failNext(...texts);
  injected.add("Resend failure", emails.length);
  injected.add("Twilio failure", texts.length);
}
