import { z } from "zod";
import { foldText } from "@/lib/rules/identity/text";

export const maxQuestions = 10;

export const lineOfText = z
  .string()
  .regex(/^\P{Cc}{1,1024}$/u, "must be one line of 1 to 1,024 characters")
  .regex(/\S/, "must not be blank");

export const answerText = lineOfText.refine(
  (given) => foldText(given) !== "",
  "must have a visible character",
);

export const emailAddress = lineOfText
  .regex(/^\s*[^\s@<>,;]+@[^\s@<>,;]+\s*$/, "must be an email address")
  .trim();
