import type { ReactNode } from "react";
import { sitePath } from "@/lib/rules/base-path";
import { useTranslations } from "../translations";
import { Heading } from "../ui/heading";

type Props = {
  username: string;
  hasQuestions: boolean;
  saved?: "password" | "questions";
  signOut(): Promise<void>;
};

export function AccountScreen({ username, hasQuestions, saved, signOut }: Props): ReactNode {
  const t = useTranslations("account");
  return (
    <>
      {saved && (
        <p className="notice good" role="status">
          {t(`saved.${saved}`)}
        </p>
      )}
      <Heading>{t("title")}</Heading>
      <p className="lead">{t.rich("signedInAs", { username: () => <bdi>{username}</bdi> })}</p>
      {!hasQuestions && (
        <div className="notice">
          <p>{t("noQuestions")}</p>
          <a className="button" href={sitePath("/account/questions")}>
            {t("setQuestions")}
          </a>
        </div>
      )}
      <p className="aside">
        <a href={sitePath("/account/password")}>{t("changePassword")}</a>
      </p>
      {hasQuestions && (
        <p className="aside">
          <a href={sitePath("/account/questions")}>{t("replaceQuestions")}</a>
        </p>
      )}
      <form action={signOut} className="card-footer">
        <button type="submit" className="link">
          {t("signOut")}
        </button>
      </form>
    </>
  );
}
