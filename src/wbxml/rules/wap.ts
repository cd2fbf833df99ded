import { BASE64, DIGIT_DATE } from './formats.ts';
import type { LanguageRules } from './rules.ts';

const DATE_ATTRIBUTES = new Set(['created', 'si-expires', 'timestamp']);

/** Service Indication and E-mail Notification. */
export const notificationRules: LanguageRules = {
  attributeFormat: (name) => (DATE_ATTRIBUTES.has(name) ? DIGIT_DATE : undefined),
};

export const rightsRules: LanguageRules = {
  elementFormat: (tag) => (tag.name === 'ds:KeyValue' ? BASE64 : undefined),
};

export const otaRules: LanguageRules = {
  attributeFormat(name, all) {
    const isIcon =
      name === 'VALUE' && all?.some((other) => other.name === 'NAME' && other.value === 'ICON');
    return isIcon || !all ? BASE64 : undefined;
  },
};
