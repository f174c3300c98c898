// Preloaded into the process under test. Moves its clock by the `shift` in this module's URL, in milliseconds.
const shift = Number(new URL(import.meta.url).searchParams.get("shift"));
const RealDate = Date;
const now = () => RealDate.now() + shift;

globalThis.Date = new Proxy(RealDate, {
  construct: (target, args, newTarget) => Reflect.construct(target, args.length ? args : [now()], newTarget),
  apply: () => new RealDate(now()).toString(),
  get: (target, key) => (key === "now" ? now : Reflect.get(target, key)),
});
