import { getRequestConfig } from "next-intl/server";
import { wordsIn } from "@/lib/base/wording/wording";
import { currentContext } from "./context";

export default getRequestConfig(async () => {
  const { language, wording } = await currentContext();
  return { locale: language, messages: wordsIn(wording, language).messages, timeZone: "UTC" };
});
