import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { type DeskNotice, deskNotices, mayActAs, type Role, type SignedInStaff } from "@/lib/rules/desk";
import "./desk.css";

const pages: [path: string, label: string, role: Role][] = [
  ["/desk", "Customers", "agent"],
  ["/desk/overview", "Overview", "supervisor"],
  ["/desk/passes", "Passes", "supervisor"],
  ["/desk/audit", "Audit log", "supervisor"],
];

type Props = {
  title: string;
  /** The path to mark as current. */
  page?: string;
  session?: { staff: SignedInStaff; signOut(): Promise<void> };
  notice?: DeskNotice;
  detail?: string;
  children: ReactNode;
};

/** The console is in English alone, so its words are not in messages/. */
export function DeskFrame({ title, page, session, notice, detail, children }: Props): ReactNode {
  return (
    <div className="desk" lang="en" dir="ltr">
      <title>{`${title} – Help desk`}</title>
      {session && (
        <div className="desk-bar">
          <nav aria-label="Help desk">
            {pages
              .filter(([, , role]) => mayActAs(session.staff.role, role))
              .map(([path, label]) => (
                <a key={path} href={sitePath(path)} aria-current={path === page ? "page" : undefined}>
                  {label}
                </a>
              ))}
          </nav>
          <form action={session.signOut}>
            <bdi>{session.staff.name}</bdi>
            <button type="submit" className="link" data-action="sign-out">
              Sign out
            </button>
          </form>
        </div>
      )}
      {notice && (
        <p className="notice" role="status" data-notice={notice}>
          {deskNotices[notice]} {detail}
        </p>
      )}
      {children}
    </div>
  );
}
