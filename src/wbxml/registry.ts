import { Language } from './language.ts';
import { activesync, airsync } from './languages/activesync.ts';
import { conml } from './languages/conml.ts';
import type { LanguageInfo } from './languages/definition.ts';
import { ota, prov10 } from './languages/provisioning.ts';
import * as syncml from './languages/syncml.ts';
import * as wap from './languages/wap.ts';
import { csp11, csp12 } from './languages/wireless-village.ts';
import * as wml from './languages/wml.ts';
import { activeSyncRules, airSyncRules } from './rules/activesync.ts';
import { metInfRules, syncMlRules } from './rules/syncml.ts';
import { notificationRules, otaRules, rightsRules } from './rules/wap.ts';
import { wirelessVillageRules } from './rules/wireless-village.ts';
import { wmlRules } from './rules/wml.ts';

/** Where several languages answer to a root or a MIME type, the first is taken: the newest. */
const known: Language[] = [
  new Language(activesync, activeSyncRules),
  new Language(airsync, airSyncRules),
  new Language(syncml.syncml12, syncMlRules('devinf12')),
  new Language(syncml.syncml11, syncMlRules('devinf11')),
  new Language(syncml.syncml10, syncMlRules('devinf10')),
  new Language(syncml.devinf12),
  new Language(syncml.devinf11),
  new Language(syncml.devinf10),
  new Language(syncml.metinf12, metInfRules),
  new Language(syncml.metinf11, metInfRules),
  new Language(syncml.dmddf12),
  new Language(wml.wml13, wmlRules),
  new Language(wml.wml12, wmlRules),
  new Language(wml.wml11, wmlRules),
  new Language(wml.wml10, wmlRules),
  new Language(wml.wtawml12, wmlRules),
  new Language(wap.wta10),
  new Language(wap.channel12),
  new Language(wap.channel11),
  new Language(wap.si10, notificationRules),
  new Language(wap.sl10),
  new Language(wap.co10),
  new Language(wap.emn10, notificationRules),
  new Language(wap.drmrel10, rightsRules),
  new Language(prov10),
  new Language(ota, otaRules),
  new Language(csp12, wirelessVillageRules),
  new Language(csp11, wirelessVillageRules),
  new Language(conml),
];

/** Every token gets a numeric name, and every name is written as a literal. */
export const NO_LANGUAGE = new Language({ id: 'none', title: 'No language', roots: [], pages: {} });

export const BUILT_IN: readonly Language[] = known;

const listed = known.map(describe);
/** The built-in languages. An `id` is what the `language` option takes. */
export const languages: readonly LanguageInfo[] = listed;

/** For a language that needs more than the codec, and so is defined above it. */
export function addLanguage(language: Language): void {
  known.push(language);
  listed.push(describe(language));
}

function describe({ definition: { id, title, publicId, formalId, mime } }: Language): LanguageInfo {
  return { id, title, publicId, formalId, mime };
}

export function languageById(id: string): Language | undefined {
  return id === NO_LANGUAGE.id ? NO_LANGUAGE : BUILT_IN.find((language) => language.id === id);
}

export function languageByPublicId(publicId: number | undefined): Language | undefined {
  if (publicId === undefined) return undefined;
  return BUILT_IN.find(({ definition }) => definition.publicId === publicId);
}

export function languageByFormalId(formalId: string | undefined): Language | undefined {
  const wanted = formalId?.toLowerCase();
  if (!wanted) return undefined;
  return BUILT_IN.find(({ definition }) =>
    [definition.formalId, definition.otherFormalId].some((id) => id?.toLowerCase() === wanted),
  );
}

/** Takes a whole Content-Type value, parameters included. */
export function languageByMime(contentType: string | undefined): Language | undefined {
  const wanted = contentType?.split(';')[0]?.trim().toLowerCase();
  if (!wanted) return undefined;
  return BUILT_IN.find(
    ({ definition }) => definition.mime === wanted || definition.otherMime === wanted,
  );
}
