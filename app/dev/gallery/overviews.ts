import type { Counts } from "@/lib/records/overview/counts";
import { summarise } from "@/lib/records/overview/summarise";
import type { Overview } from "@/lib/rules/overview";

const dayAt = (position: number): Date => new Date(Date.UTC(2030, 0, 1 + position));

function monthOf(countsOn: (position: number) => Counts, enrolled: number): Overview {
  const days = Array.from({ length: 30 }, (_, day) => [dayAt(day).getTime(), countsOn(day)] as const);
  return {
    period: "month",
    since: dayAt(0),
    until: dayAt(29.5),
    customers: 48_200,
    enrolled,
    countedFrom: null,
    completeFrom: null,
    ...summarise(new Map(days)),
  };
}

export const emptyOverview = monthOf(() => ({}), 0);

export const filledOverview = monthOf((day) => {
  const resets = (dayAt(day).getUTCDay() % 6 === 0 ? 38 : 62) + ((day * 7) % 13);
  const undelivered = day === 19 ? 31 : day % 2;
  return {
    "reset|answers": resets - 6,
    "reset|wait": 2,
    "reset|pass": 4,
    "seconds|165": resets,
    "lost|identity|mismatch": 9,
    "lost|identity|unknownUsername": 5,
    "lost|identity|missingFact": day % 2,
    "lost|questions|noQuestions": 5,
    "lost|questions|wrongAnswers": 3 + (day % 3),
    "lost|questions|left": 2,
    "lost|send|noAddress": day % 2,
    "lost|reset|undelivered": undelivered,
    "lost|reset|wrongCode": 1,
    "running|reset": day === 29 ? 3 : 0,
    "sent|resend|email|": resets * 2,
    "failed|resend|email|bounced": day % 2,
    "sent|twilio|sms|": 20,
    "failed|twilio|sms|timeout": undelivered,
  };
}, 39_115);
