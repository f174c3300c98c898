import { isOutside } from "@/lib/directory/directory";
import type { Services } from "@/lib/flows/context";
import { siteUrl } from "@/lib/rules/base-path";
import { asMessageKey } from "@/lib/rules/identity/fields";
import { customSampleValues, type Sample, samples } from "./samples";
import { listWaysIn } from "./ways-in";

const ownCustomers = [
  "There are no sample customers, because the config names your own directory.",
  'Try it as a customer from there, after giving them questions with "regain import".',
  "A reset changes their real password.",
];

/** What the demo prints once it is serving. */
export function welcome(services: Services): string {
  const { appUrl, directory } = services;
  return [
    `\nRegain is running at ${siteUrl(appUrl, "/recover")}\n`,
    ...(isOutside(directory) ? ownCustomers : describeSamples(services)),
    `\nWith no provider set, codes arrive at ${siteUrl(appUrl, "/dev/inbox")}`,
    `The help desk's console, with sample staff, is at ${siteUrl(appUrl, "/desk")}`,
    "Press Ctrl-C to stop.",
  ].join("\n");
}

function describeSamples({ config, wording }: Services): string[] {
  const [main] = samples;
  const table = (rows: string[][]): string[] =>
    rows.map(([label = "", value]) => `  ${label.padEnd(40)}${value}`);
  const custom = customSampleValues(config.identity.custom);
  const details = (sample: Sample): string[][] =>
    config.identity.fields.map((field) => [
      wording.en.t(`fields.${asMessageKey(field)}.label`),
      { ...custom, ...sample }[field] ?? "(none)",
    ]);
  const answers = ({ questions }: Sample): string[][] =>
    questions.map(({ question, answer }) => [question, answer]);
  return [
    "Try it as this sample customer:",
    ...table([...details(main), ...answers(main), ["Password, until you reset it", main.password ?? ""]]),
    ...listWaysIn(config).flatMap(({ title, hint, customer }) => [
      `\n${title}. ${hint}`,
      ...table([...details(customer), ...(customer.questions === main.questions ? answers(customer) : [])]),
    ]),
  ];
}
