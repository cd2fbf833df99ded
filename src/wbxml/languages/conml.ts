import type { LanguageDefinition } from './definition.ts';

export const conml: LanguageDefinition = {
  id: 'conml',
  title: 'Nokia ConML',
  publicId: 0x8f,
  formalId: '-//CONML//DTD ConML//EN',
  dtd: 'http://www.nokia.com/',
  mime: 'application/vnd.nokia.conml+wbxml',
  roots: ['ConML'],
  guessRank: 17,
  pages: {
    0: {
      tags: `
        0x05 All Application Applications Unknown_0x08 Cancel Complete ConML Data Unknown_0x0d
        Unknown_0x0e Unknown_0x0f DeviceInfo Unknown_0x11 Drives Execute Unknown_0x14 Unknown_0x15
        Unknown_0x16 GetDataSize GetStatus HasFiles ID IncType Install InstParams
        0x1F ListInstalledApps Unknown_0x20 MaxObjectSize Modified MoreData Name PackageInfo Param
        PartialType Progress Reboot Unknown_0x2a Unknown_0x2b Results Unknown_0x2d Unknown_0x2e
        Unknown_0x2f Unknown_0x30 Status Unknown_0x32 Unknown_0x33 Unknown_0x34 Task Unknown_0x36
        Type UID UnInstall Unknown_0x3a Unknown_0x3b Value Version`,
    },
  },
};
