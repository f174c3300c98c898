import { getRequestConfig } from "next-intl/server";
import { currentContext } from "./context";

export default getRequestConfig(async () => {
  const { language, wording } = await currentContext();
  return { locale: language, messages: wording[language].messages, timeZone: "UTC" };
});
