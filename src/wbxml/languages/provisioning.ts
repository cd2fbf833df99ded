import type { LanguageDefinition } from './definition.ts';

export const prov10: LanguageDefinition = {
  id: 'prov10',
  title: 'Client Provisioning 1.0 and 1.1',
  publicId: 0x0b,
  formalId: '-//WAPFORUM//DTD PROV 1.0//EN',
  dtd: 'http://www.wapforum.org/DTD/prov.dtd',
  mime: 'application/vnd.wap.connectivity-wbxml',
  roots: ['wap-provisioningdoc'],
  contents: [
    ['wap-provisioningdoc', 'characteristic'],
    ['characteristic', 'characteristic parm'],
    ['parm', ''],
  ],
  guessRank: 10,
  pages: {
    0: {
      tags: '0x05 wap-provisioningdoc characteristic parm',
      attributes: `
        0x05 name value name=NAME name=NAP-ADDRESS name=NAP-ADDRTYPE name=CALLTYPE name=VALIDUNTIL
        name=AUTHTYPE name=AUTHNAME name=AUTHSECRET name=LINGER name=BEARER name=NAPID
        name=COUNTRY name=NETWORK name=INTERNET name=PROXY-ID name=PROXY-PROVIDER-ID name=DOMAIN
        name=PROVURL name=PXAUTH-TYPE name=PXAUTH-ID name=PXAUTH-PW name=STARTPAGE name=BASAUTH-ID
        name=BASAUTH-PW name=PUSHENABLED name=PXADDR name=PXADDRTYPE name=TO-NAPID name=PORTNBR
        name=SERVICE name=LINKSPEED name=DNLINKSPEED name=LOCAL-ADDR name=LOCAL-ADDRTYPE
        name=CONTEXT-ALLOW name=TRUST name=MASTER name=SID name=SOC name=WSP-VERSION
        name=PHYSICAL-PROXY-ID name=CLIENT-ID name=DELIVERY-ERR-SDU name=DELIVERY-ORDER
        name=TRAFFIC-CLASS name=MAX-SDU-SIZE name=MAX-BITRATE-UPLINK name=MAX-BITRATE-DNLINK
        name=RESIDUAL-BER name=SDU-ERROR-RATIO name=TRAFFIC-HANDL-PRIO name=TRANSFER-DELAY
        name=GUARANTEED-BITRATE-UPLINK name=GUARANTEED-BITRATE-DNLINK name=PXADDR-FQDN
        name=PROXY-PW name=PPGAUTH-TYPE 0x45 version version=1.0 name=PULLENABLED name=DNS-ADDR
        name=MAX-NUM-RETRY name=FIRST-RETRY-TIMEOUT name=REREG-THRESHOLD name=T-BIT
        0x4E name=AUTH-ENTITY name=SPI type type=PXLOGICAL type=PXPHYSICAL type=PORT type=VALIDITY
        type=NAPDEF type=BOOTSTRAP type=VENDORCONFIG type=CLIENTIDENTITY type=PXAUTHINFO
        type=NAPAUTHINFO type=ACCESS`,
      values: `
        0x85 IPV4 IPV6 E164 ALPHA APN SCODE TETRA-ITSI MAN 0x90 ANALOG-MODEM V.120 V.110 X.31
        BIT-TRANSPARENT DIRECT-ASYNCHRONOUS-DATA-SERVICE 0x9A PAP CHAP HTTP-BASIC HTTP-DIGEST
        WTLS-SS MD5 0xA2 GSM-USSD GSM-SMS ANSI-136-GUTS IS-95-CDMA-SMS IS-95-CDMA-CSD
        IS-95-CDMA-PACKET ANSI-136-CSD ANSI-136-GPRS GSM-CSD GSM-GPRS AMPS-CDPD PDC-CSD PDC-PACKET
        IDEN-SMS IDEN-CSD IDEN-PACKET FLEX/REFLEX PHS-SMS PHS-CSD TETRA-SDS TETRA-PACKET
        ANSI-136-GHOST MOBITEX-MPAK CDMA2000-1X-SIMPLE-IP CDMA2000-1X-MOBILE-IP 0xC5 AUTOBAUDING
        0xCA CL-WSP CO-WSP CL-SEC-WSP CO-SEC-WSP CL-SEC-WTA CO-SEC-WTA OTA-HTTP-TO OTA-HTTP-TLS-TO
        OTA-HTTP-PO OTA-HTTP-TLS-PO 0xE0 AAA HA`,
    },
    1: {
      tags: '0x06 characteristic parm',
      attributes: `
        0x05 name value name=NAME 0x14 name=INTERNET 0x1C name=STARTPAGE 0x22 name=TO-NAPID
        name=PORTNBR name=SERVICE 0x2E name=AACCEPT name=AAUTHDATA name=AAUTHLEVEL name=AAUTHNAME
        name=AAUTHSECRET name=AAUTHTYPE name=ADDR name=ADDRTYPE name=APPID name=APROTOCOL
        name=PROVIDER-ID name=TO-PROXY name=URI name=RULE 0x50 type 0x53 type=PORT
        0x55 type=APPLICATION type=APPADDR type=APPAUTH type=CLIENTIDENTITY type=RESOURCE`,
      values: '0x86 IPV6 E164 ALPHA 0x8D APPSRV OBEX 0x90 , HTTP- BASIC DIGEST',
    },
  },
};

export const ota: LanguageDefinition = {
  id: 'ota',
  title: 'Nokia/Ericsson OTA Settings 7.0',
  dtd: 'characteristic-list.dtd',
  mime: 'application/x-wap-prov.browser-settings',
  roots: ['CHARACTERISTIC-LIST'],
  contents: [
    ['CHARACTERISTIC-LIST', 'CHARACTERISTIC'],
    ['CHARACTERISTIC', 'PARM'],
    ['PARM', ''],
  ],
  guessRank: 2,
  pages: {
    0: {
      tags: '0x05 CHARACTERISTIC-LIST CHARACTERISTIC PARM',
      attributes: `
        0x06 TYPE=ADDRESS TYPE=URL TYPE=NAME 0x10 NAME VALUE NAME=BEARER NAME=PROXY NAME=PORT
        NAME=NAME NAME=PROXY_TYPE NAME=URL NAME=PROXY_AUTHNAME NAME=PROXY_AUTHSECRET
        NAME=SMS_SMSC_ADDRESS NAME=USSD_SERVICE_CODE NAME=GPRS_ACCESSPOINTNAME NAME=PPP_LOGINTYPE
        NAME=PROXY_LOGINTYPE 0x21 NAME=CSD_DIALSTRING NAME=PPP_AUTHTYPE NAME=PPP_AUTHNAME
        NAME=PPP_AUTHSECRET 0x28 NAME=CSD_CALLTYPE NAME=CSD_CALLSPEED 0x45 VALUE=GSM/CSD
        VALUE=GSM/SMS VALUE=GSM/USSD VALUE=IS-136/CSD VALUE=GPRS 0x60 VALUE=9200 VALUE=9201
        VALUE=9202 VALUE=9203 VALUE=AUTOMATIC VALUE=MANUAL 0x6A VALUE=AUTO VALUE=9600 VALUE=14400
        VALUE=19200 VALUE=28800 VALUE=38400 VALUE=PAP VALUE=CHAP VALUE=ANALOGUE VALUE=ISDN
        VALUE=43200 VALUE=57600 VALUE=MSISDN_NO VALUE=IPV4 VALUE=MS_CHAP 0x7C TYPE=MMSURL TYPE=ID
        NAME=ISP_NAME TYPE=BOOKMARK`,
    },
  },
};
