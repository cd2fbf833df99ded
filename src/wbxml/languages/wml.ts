import type { Contents, LanguageDefinition, Pages } from './definition.ts';

const TAGS = `
  0x1B pre a td tr table p postfield anchor access b big br card do em fieldset go head i img
  input meta noop prev onevent optgroup option refresh select small strong 0x3B template timer u
  setvar wml`;

const ATTRIBUTES = `
  0x05 accept-charset align=bottom align=center align=left align=middle align=right align=top alt
  content 0x0F domain emptyok=false emptyok=true format height hspace ivalue iname 0x18 label
  localsrc maxlength method=get method=post mode=nowrap mode=wrap multiple=false multiple=true
  name newcontext=false newcontext=true onpick onenterbackward onenterforward ontimer
  optional=false optional=true path 0x2E scheme sendreferer=false sendreferer=true size src
  ordered=true ordered=false tabindex title type type=accept type=delete type=help type=password
  type=onpick type=onenterbackward type=onenterforward type=ontimer 0x45 type=options type=prev
  type=reset type=text type=vnd. href href=http:// href=https:// value vspace width xml:lang
  0x52 align columns class id forua=false forua=true src=http:// src=https:// http-equiv
  http-equiv=Content-Type content=application/vnd.wap.wmlc;charset= http-equiv=Expires accesskey
  enctype enctype=application/x-www-form-urlencoded enctype=multipart/form-data`;

const VALUES = `
  0x85 .com/ .edu/ .net/ .org/ accept bottom clear delete help http:// http://www. https://
  https://www. 0x93 middle nowrap onpick onenterbackward onenterforward ontimer options password
  reset 0x9D text top unknown wrap www.`;

const FLOW = '#text a anchor b big br em i img small strong table u';

const CONTENTS: Contents = [
  ['wml wta-wml', 'head template card'],
  ['head', 'access meta'],
  ['template', 'do onevent'],
  ['card', 'do onevent timer p pre'],
  ['do onevent', 'go prev noop refresh'],
  ['go prev refresh', 'postfield setvar'],
  ['p pre fieldset', `${FLOW} do fieldset input select`],
  ['b big em i small strong td u', FLOW],
  ['a anchor', '#text br img go prev refresh'],
  ['select optgroup', 'optgroup option'],
  ['option', '#text onevent'],
  ['table', 'tr'],
  ['tr', 'td'],
  ['access br img input meta noop postfield setvar timer', ''],
];

// Versions 1.2 and 1.3 only add tokens, so one table reads all three.
const PAGES: Pages = {
  0: {
    tags: TAGS,
    attributes: `${ATTRIBUTES} 0x62 xml:space=preserve xml:space=default cache-control=no-cache`,
    values: VALUES,
  },
};

export const wml10: LanguageDefinition = {
  id: 'wml10',
  title: 'WML 1.0',
  publicId: 0x02,
  formalId: '-//WAPFORUM//DTD WML 1.0//EN',
  dtd: 'http://www.wapforum.org/DTD/wml.xml',
  mime: 'application/vnd.wap.wmlc',
  roots: ['WML'],
  pages: {
    0: {
      tags: `
        0x22 A ACCESS B BIG BR CARD DO EM FIELDSET GO HEAD I IMG INPUT META NOOP PREV ONEVENT
        OPTGROUP OPTION REFRESH SELECT SMALL STRONG TAB TEMPLATE TIMER U VAR WML`,
      attributes: `
        0x05 ACCEPT-CHARSET ALIGN=BOTTOM ALIGN=CENTER ALIGN=LEFT ALIGN=MIDDLE ALIGN=RIGHT
        ALIGN=TOP ALT CONTENT DEFAULT DOMAIN EMPTYOK=FALSE EMPTYOK=TRUE FORMAT HEIGHT HSPACE
        IDEFAULT IKEY KEY LABEL LOCALSRC MAXLENGTH METHOD=GET METHOD=POST MODE=NOWRAP MODE=WRAP
        MULTIPLE=FALSE MULTIPLE=TRUE NAME NEWCONTEXT=FALSE NEWCONTEXT=TRUE ONCLICK ONENTERBACKWARD
        ONENTERFORWARD ONTIMER OPTIONAL=FALSE OPTIONAL=TRUE PATH POSTDATA PUBLIC=FALSE PUBLIC=TRUE
        SCHEME SENDREFERER=FALSE SENDREFERER=TRUE SIZE SRC STYLE=LIST STYLE=SET TABINDEX TITLE
        TYPE TYPE=ACCEPT TYPE=DELETE TYPE=HELP TYPE=PASSWORD TYPE=ONCLICK TYPE=ONENTERBACKWARD
        TYPE=ONENTERFORWARD TYPE=ONTIMER 0x45 TYPE=OPTIONS TYPE=PREV TYPE=RESET TYPE=TEXT
        TYPE=vnd. URL URL=http:// URL=https:// USER-AGENT VALUE VSPACE WIDTH xml:lang`,
      values: `
        0x85 .com/ .edu/ .net/ .org/ ACCEPT BOTTOM CLEAR DELETE HELP http:// http://www. https://
        https://www. LIST MIDDLE NOWRAP ONCLICK ONENTERBACKWARD ONENTERFORWARD ONTIMER OPTIONS
        PASSWORD RESET SET TEXT TOP UNKNOWN WRAP www.`,
    },
  },
};

export const wml11: LanguageDefinition = {
  id: 'wml11',
  title: 'WML 1.1',
  publicId: 0x04,
  formalId: '-//WAPFORUM//DTD WML 1.1//EN',
  dtd: 'http://www.wapforum.org/DTD/wml_1_1.dtd',
  mime: 'application/vnd.wap.wmlc',
  roots: ['wml'],
  contents: CONTENTS,
  pages: PAGES,
};

export const wml12: LanguageDefinition = {
  id: 'wml12',
  title: 'WML 1.2',
  publicId: 0x09,
  formalId: '-//WAPFORUM//DTD WML 1.2//EN',
  dtd: 'http://www.wapforum.org/DTD/wml12.dtd',
  mime: 'application/vnd.wap.wmlc',
  roots: ['wml'],
  contents: CONTENTS,
  pages: PAGES,
};

export const wml13: LanguageDefinition = {
  id: 'wml13',
  title: 'WML 1.3',
  publicId: 0x0a,
  formalId: '-//WAPFORUM//DTD WML 1.3//EN',
  dtd: 'http://www.wapforum.org/DTD/wml13.dtd',
  mime: 'application/vnd.wap.wmlc',
  roots: ['wml'],
  contents: CONTENTS,
  guessRank: 8,
  pages: PAGES,
};

export const wtawml12: LanguageDefinition = {
  id: 'wtawml12',
  title: 'WTA-WML 1.2',
  publicId: 0x0c,
  formalId: '-//WAPFORUM//DTD WTA-WML 1.2//EN',
  dtd: 'http://www.wapforum.org/DTD/wta-wml12.dtd',
  roots: ['wta-wml'],
  contents: CONTENTS,
  guessRank: 9,
  pages: {
    0: {
      tags: TAGS,
      attributes: ATTRIBUTES,
      values: VALUES,
    },
    1: {
      tags: '0x3F wta-wml',
      attributes: `
        0x05 href=wtai:// href=wtai://wp/mc; href=wtai://wp/sd; href=wtai://wp/ap;
        href=wtai://ms/ec; 0x10 type=wtaev- type=wtaev-cc type=wtaev-cc/ic type=wtaev-cc/cl
        type=wtaev-cc/co type=wtaev-cc/oc type=wtaev-cc/cc type=wtaev-cc/dtmf 0x20 type=wtaev-nt/
        type=wtaev-nt/it type=wtaev-nt/st 0x30 type=wtaev-pb/ 0x38 type=wtaev-lg/
        0x50 type=wtaev-ms/ type=wtaev-ms/ns 0x58 type=wtaev-gsm/ type=wtaev-gsm/ru
        type=wtaev-gsm/ch type=wtaev-gsm/ca 0x60 type=wtaev-pdc 0x68 type=wtaev-ansi136
        type=wtaev-ansi136/ia type=wtaev-ansi136/if 0x70 type=wtaev-cdma/`,
    },
  },
};
