import { type MatchExtended, type Matcher, MatcherBaseClass, type MatchOptions } from "@zxcvbn-ts/core";

/** Gives the end of the pattern that begins at `start`. */
type FindEnd = (text: string, start: number) => number;

function toMatcher(pattern: string, shortest: number, findEnd: FindEnd): Matcher {
  class Matching extends MatcherBaseClass {
    match({ password }: MatchOptions): MatchExtended[] {
      const matches: MatchExtended[] = [];
      for (let start = 0; start + shortest <= password.length; start++) {
        const end = findEnd(password, start);
        if (end - start < shortest) continue;
        matches.push({ pattern, i: start, j: end - 1, token: password.slice(start, end) });
        start = end - 1;
      }
      return matches;
    }
  }
  return { Matching, scoring: ({ token }) => 10 * token.length, feedback: () => null };
}

/** Patterns that zxcvbn does not know, in the form of its custom matchers. */
export const extraMatchers: Record<string, Matcher> = {
  // a1b2c3, aabbcc
  alternating: toMatcher("alternating", 6, (text, start) =>
    endOfRun(text, start + 2, (at) => Math.abs(step(text, at, 2)) === 1),
  ),
  // 111222333
  stuttering: toMatcher("stuttering", 6, (text, start) =>
    Math.max(
      ...[1, -1].map((direction) =>
        endOfRun(text, start + 1, (at) => [0, direction].includes(step(text, at, 1))),
      ),
    ),
  ),
  // summer1summer2: zxcvbn finds a repeat only when nothing stands between.
  echo: toMatcher("echo", 4, (text, start) => {
    const distance = start - text.indexOf(text.slice(start, start + 4));
    const end = endOfRun(text, start, (at) => distance > 0 && step(text, at, distance) === 0);
    // The counter that follows belongs to the repeat.
    return end - start >= 4 && /\d/.test(text.charAt(end)) ? end + 1 : end;
  }),
};

function step(text: string, at: number, back: number): number {
  return text.charCodeAt(at) - text.charCodeAt(at - back);
}

function endOfRun(text: string, from: number, continues: (at: number) => boolean): number {
  let end = from;
  while (end < text.length && continues(end)) end++;
  return end;
}
