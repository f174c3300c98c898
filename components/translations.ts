import {
  createTranslator,
  type useTranslations as useIntlTranslations,
  useLocale,
  useMessages,
} from "next-intl";

const translators = new WeakMap<object, Map<string | undefined, unknown>>();

/** Like next-intl's hook, but parses each message once. The original parses it again at every request. */
export const useTranslations = ((namespace?: never) => {
  const [locale, messages] = [useLocale(), useMessages()];
  const byNamespace = translators.get(messages) ?? new Map();
  translators.set(messages, byNamespace);
  if (!byNamespace.has(namespace))
    byNamespace.set(namespace, createTranslator({ locale, messages, namespace }));
  return byNamespace.get(namespace);
}) as typeof useIntlTranslations;
