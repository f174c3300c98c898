/** What a stand-in has been told to do wrong. */
export type Faults<Fault> = {
  /** One fault for each of the next requests. */
  failNext(...faults: Fault[]): void;
  /** For every request from now on. Call it with nothing to end the outage. */
  failAlways(fault?: Fault): void;
};

export function planFaults<Fault>(): { faults: Faults<Fault>; takeFault(): Fault | undefined } {
  const planned: Fault[] = [];
  let lasting: Fault | undefined;
  return {
    faults: {
      failNext: (...faults) => void planned.push(...faults),
      failAlways(fault) {
        lasting = fault;
      },
    },
    takeFault: () => planned.shift() ?? lasting,
  };
}
