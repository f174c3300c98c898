import type { Content } from "@/lib/delivery/message";

export const sampleContents: Record<Content["kind"], Content> = {
  code: { kind: "code", code: "7K2M9XQ4", minutes: 10 },
  "password-changed": { kind: "password-changed" },
  "questions-changed": { kind: "questions-changed" },
  "answers-failed": { kind: "answers-failed" },
};
