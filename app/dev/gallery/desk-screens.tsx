import type { ComponentProps, ReactNode } from "react";
import { AuditScreen } from "@/components/desk/audit";
import { CustomerScreen } from "@/components/desk/customer";
import { EraseForm } from "@/components/desk/erase-form";
import { DeskFrame } from "@/components/desk/frame";
import { PassesScreen } from "@/components/desk/passes";
import { SearchForm } from "@/components/desk/search-form";
import { DeskSignIn } from "@/components/desk/sign-in";
import { OverviewScreen } from "@/components/overview/screen";
import type { CustomerView, DeskFormState } from "@/lib/rules/desk";
import { doNothing, keepDeskForm } from "./actions";
import { emptyOverview, filledOverview } from "./overviews";

const at = (minute: number): Date => new Date(Date.UTC(2030, 0, 15, 9, minute));

const view: CustomerView = {
  reference: "",
  name: "aruiz",
  diagnosis: {
    code: "answersWrong",
    sentence: "They cannot get past their security questions, so verify the caller and issue a pass.",
  },
  summary: [
    ["Account", "Active"],
    ["Questions", "Set"],
    ["A code can go to", "a•••@example.com or ••• ••• 0143"],
    ["Pass", "None"],
    ["Pauses", "Wrong answers, until 2030-01-15 10:24:00 UTC"],
  ],
  timeline: [
    { at: at(31), what: "Help desk: looked this customer up", from: "Sample agent", isProblem: false },
    { at: at(26), what: "Warning of wrong answers by email: sent", isProblem: false },
    { at: at(26), what: "Step 2: the answers were wrong", from: "192.0.2.•", isProblem: true },
    { at: at(23), what: "Step 1: the details matched", from: "192.0.2.•", isProblem: false },
  ],
  may: { issuePass: true, unpause: true, cancelPass: false, endRecovery: true },
};
const actions = {
  issuePass: keepDeskForm,
  unpause: doNothing,
  cancelPass: doNothing,
  endRecovery: doNothing,
};
const line = {
  id: "1",
  at: at(33).toISOString(),
  event: "staff.pass",
  outcome: "ok",
  from: "Sample agent",
  recovery: null,
  ticket: "HD-1042",
};

function framed(
  title: string,
  screen: ReactNode,
  frame?: Partial<ComponentProps<typeof DeskFrame>>,
): ReactNode {
  const session = { staff: { name: "Sample supervisor", role: "supervisor" }, signOut: doNothing } as const;
  return (
    <DeskFrame title={title} page="/desk" session={session} {...frame}>
      {screen}
    </DeskFrame>
  );
}

function customer(passState?: DeskFormState): ReactNode {
  return framed(
    "Customer",
    <>
      <SearchForm action={keepDeskForm} isAlone={false} />
      <CustomerScreen {...{ view, actions, passState }} isSupervisor />
    </>,
  );
}

/** The help desk's console, by state. */
export const deskScreens: Record<string, ReactNode> = {
  "sign in": framed("Sign in", <DeskSignIn hasProvider signInAsSample={doNothing} />, {
    session: undefined,
    notice: "expired",
  }),
  search: framed("Find a customer", <SearchForm action={keepDeskForm} isAlone />),
  customer: customer(),
  "pass refused": customer({
    problems: [
      { reason: "verified.missing", field: "verified", message: "Confirm that you have verified the caller" },
    ],
  }),
  "pass issued": customer({
    problems: [],
    issued: {
      pass: "7K2M-9XQ4-HT3B",
      expiresAt: at(48),
      warnings: ["A pause may still stop them. Lift it on this page."],
    },
  }),
  erase: framed(
    "Erase a customer",
    <EraseForm action={keepDeskForm} name="aruiz" reference="" staysInDirectory />,
  ),
  "overview empty": framed("Overview", <OverviewScreen overview={emptyOverview} addSamples={doNothing} />, {
    page: "/desk/overview",
  }),
  overview: framed("Overview", <OverviewScreen overview={filledOverview} />, { page: "/desk/overview" }),
  passes: framed(
    "Passes by agent",
    <PassesScreen
      days={30}
      agents={[{ actor: "Sample agent", passes: 12, customers: 11, latest: at(33) }]}
    />,
    { page: "/desk/passes" },
  ),
  audit: framed(
    "Audit log",
    <AuditScreen search={{ event: "staff.pass" }} problems={[]} lines={[line]} before="1" />,
    { page: "/desk/audit" },
  ),
};
