import {
  createTranslator,
  type useTranslations as useIntlTranslations,
  useLocale,
  useMessages,
} from "next-intl";

const translators = new WeakMap<object, Map<string | undefined, unknown>>();

/** next-intl's hook of this name, but each message is parsed once, where its own does so at every request. */
export const useTranslations = ((namespace?: never) => {
  const [locale, messages] = [useLocale(), useMessages()];
  const byNamespace = translators.get(messages) ?? new Map();
  translators.set(messages, byNamespace);
  if (!byNamespace.has(namespace))
    byNamespace.set(namespace, createTranslator({ locale, messages, namespace }));
  return byNamespace.get(namespace);
}) as typeof useIntlTranslations;
