import type { LanguageDefinition } from './definition.ts';

export const wta10: LanguageDefinition = {
  id: 'wta10',
  title: 'WTA Event 1.0',
  publicId: 0x03,
  formalId: '-//WAPFORUM//DTD WTA 1.0//EN',
  dtd: 'wtai.dtd',
  mime: 'application/vnd.wap.wta-eventc',
  roots: ['WTAI'],
  guessRank: 18,
  pages: {
    0: {
      tags: '0x05 EVENT EVENTTABLE TYPE URL WTAI',
      attributes: '0x05 NAME VALUE',
    },
  },
};

export const channel11: LanguageDefinition = {
  id: 'channel11',
  title: 'WTA Channel 1.1',
  publicId: 0x08,
  formalId: '-//WAPFORUM//DTD CHANNEL 1.1//EN',
  mime: 'application/vnd.wap.channelc',
  roots: ['channel'],
  pages: {
    0: {
      tags: '0x05 channel title abstract resource',
      attributes: `
        0x05 maxspace base href href=http:// href=https:// lastmod etag md5 success
        success=http:// success=https:// failure failure=http:// failure=https:// EventId`,
    },
  },
};

export const channel12: LanguageDefinition = {
  id: 'channel12',
  title: 'WTA Channel 1.2',
  formalId: '-//WAPFORUM//DTD CHANNEL 1.2//EN',
  dtd: 'http://www.wapforum.org/DTD/channel12.dtd',
  mime: 'application/vnd.wap.channelc',
  roots: ['channel'],
  guessRank: 15,
  pages: {
    0: {
      tags: '0x05 channel title abstract resource',
      attributes: `
        0x05 maxspace base href href=http:// href=https:// lastmod etag md5 success
        success=http:// success=https:// failure failure=http:// failure=https:// eventid
        eventid=wtaev- channelid useraccessible`,
    },
  },
};

export const si10: LanguageDefinition = {
  id: 'si10',
  title: 'Service Indication 1.0',
  publicId: 0x05,
  formalId: '-//WAPFORUM//DTD SI 1.0//EN',
  dtd: 'http://www.wapforum.org/DTD/si.dtd',
  mime: 'application/vnd.wap.sic',
  roots: ['si'],
  guessRank: 11,
  pages: {
    0: {
      tags: '0x05 si indication info item',
      attributes: `
        0x05 action=signal-none action=signal-low action=signal-medium action=signal-high
        action=delete created href href=http:// href=http://www. href=https:// href=https://www.
        si-expires si-id class`,
      values: '0x85 .com/ .edu/ .net/ .org/',
    },
  },
};

export const sl10: LanguageDefinition = {
  id: 'sl10',
  title: 'Service Loading 1.0',
  publicId: 0x06,
  formalId: '-//WAPFORUM//DTD SL 1.0//EN',
  dtd: 'http://www.wapforum.org/DTD/sl.dtd',
  mime: 'application/vnd.wap.slc',
  roots: ['sl'],
  guessRank: 12,
  pages: {
    0: {
      tags: '0x05 sl',
      attributes: `
        0x05 action=execute-low action=execute-high action=cache href href=http://
        href=http://www. href=https:// href=https://www.`,
      values: '0x85 .com/ .edu/ .net/ .org/',
    },
  },
};

export const co10: LanguageDefinition = {
  id: 'co10',
  title: 'Cache Operation 1.0',
  publicId: 0x07,
  formalId: '-//WAPFORUM//DTD CO 1.0//EN',
  dtd: 'http://www.wapforum.org/DTD/co_1.0.dtd',
  mime: 'application/vnd.wap.coc',
  roots: ['co'],
  guessRank: 13,
  pages: {
    0: {
      tags: '0x05 co invalidate-object invalidate-service',
      attributes: '0x05 uri uri=http:// uri=http://www. uri=https:// uri=https://www.',
      values: '0x85 .com/ .edu/ .net/ .org/',
    },
  },
};

export const emn10: LanguageDefinition = {
  id: 'emn10',
  title: 'E-mail Notification 1.0',
  publicId: 0x0d,
  formalId: '-//WAPFORUM//DTD EMN 1.0//EN',
  dtd: 'http://www.wapforum.org/DTD/emn.dtd',
  mime: 'application/vnd.wap.emn+wbxml',
  roots: ['emn'],
  guessRank: 14,
  pages: {
    0: {
      tags: '0x05 emn',
      attributes: `
        0x05 timestamp mailbox mailbox=mailat: mailbox=pop:// mailbox=imap:// mailbox=http://
        mailbox=http://www. mailbox=https:// mailbox=https://www.`,
      values: '0x85 .com .edu .net .org',
    },
  },
};

export const drmrel10: LanguageDefinition = {
  id: 'drmrel10',
  title: 'DRM Rights Expression Language 1.0',
  publicId: 0x0e,
  formalId: '-//OMA//DTD DRMREL 1.0//EN',
  dtd: 'http://www.openmobilealliance.org/DTD/drmrel10.dtd',
  mime: 'application/vnd.oma.drm.rights+wbxml',
  roots: ['o-ex:rights'],
  guessRank: 16,
  pages: {
    0: {
      tags: `
        0x05 o-ex:rights o-ex:context o-dd:version o-dd:uid o-ex:agreement o-ex:asset ds:KeyInfo
        ds:KeyValue o-ex:permission o-dd:play o-dd:display o-dd:execute o-dd:print o-ex:constraint
        o-dd:count o-dd:datetime o-dd:start o-dd:end o-dd:interval`,
      attributes: '0x05 xmlns:o-ex xmlns:o-dd xmlns:ds',
      values: `
        0x85 http://odrl.net/1.1/ODRL-EX http://odrl.net/1.1/ODRL-DD
        http://www.w3.org/2000/09/xmldsig#/`,
    },
  },
};
