import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Heading } from "../ui/heading";

export function AccountScreen({
  username,
  signOut,
}: {
  username: string;
  signOut(): Promise<void>;
}): ReactNode {
  const t = useTranslations("account");
  return (
    <>
      <Heading>{t("title")}</Heading>
      <p className="lead">{t.rich("signedInAs", { username: () => <bdi>{username}</bdi> })}</p>
      <form action={signOut}>
        <button type="submit" className="button">
          {t("signOut")}
        </button>
      </form>
    </>
  );
}
