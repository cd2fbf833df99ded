import type { Contents, LanguageDefinition } from './definition.ts';

const SYNCML_11 = `
  0x05 Add Alert Archive Atomic Chal Cmd CmdID CmdRef Copy Cred Data Delete Exec Final Get Item
  Lang LocName LocURI Map MapItem Meta MsgID MsgRef NoResp NoResults Put Replace RespURI Results
  Search Sequence SessionID SftDel Source SourceRef Status Sync SyncBody SyncHdr SyncML Target
  TargetRef 0x31 VerDTD VerProto NumberOfChanges MoreData 0x39 SourceParent`;

const SYNCML_12 = `
  ${SYNCML_11} 0x35 Field Filter Record FilterType 0x3A TargetParent Move Correlator`;

const METINF_11 = `
  0x05 Anchor EMI Format FreeID FreeMem Last Mark MaxMsgSize Mem MetInf Next NextNonce SharedMem
  Size Type Version MaxObjSize`;

const METINF_12 = `${METINF_11} 0x16 FieldLevel`;

const COMMANDS =
  'Add Alert Atomic Copy Delete Exec Get Map Move Put Replace Results Search Sequence Sync';

const CONTENTS: Contents = [
  ['SyncML', 'SyncHdr SyncBody'],
  ['SyncHdr', 'VerDTD VerProto SessionID MsgID Target Source RespURI NoResp Cred Meta'],
  [
    'SyncBody',
    `
      ${COMMANDS} Status Final`,
  ],
  [
    'Atomic Sequence Sync',
    `
      ${COMMANDS} CmdID NoResp Cred Target Source Meta NumberOfChanges`,
  ],
  [
    'Add Copy Delete Exec Get Move Put Replace',
    'CmdID NoResp Archive SftDel Lang Cred Meta Correlator Item',
  ],
  ['Alert', 'CmdID NoResp Cred Data Correlator Item'],
  ['Status', 'CmdID MsgRef CmdRef Cmd TargetRef SourceRef Cred Chal Data Item'],
  ['Results', 'CmdID MsgRef CmdRef Meta TargetRef SourceRef Item'],
  ['Search', 'CmdID NoResp NoResults Cred Target Source Lang Meta Data'],
  ['Map', 'CmdID Target Source Cred Meta MapItem'],
  ['Item MapItem', 'Target Source SourceParent TargetParent Meta Data MoreData'],
  ['Target Source SourceParent TargetParent', 'LocURI LocName Filter'],
  ['Cred Chal', 'Meta Data'],
  [
    'Meta MetInf',
    `
      #text MetInf FieldLevel Format Type Mark Size Anchor Version NextNonce MaxMsgSize MaxObjSize
      EMI Mem`,
  ],
  ['Anchor', 'Last Next'],
  ['Mem', 'SharedMem FreeMem FreeID'],
  ['Filter Field Record', '*'],
  ['Data', '* #text'],
];

const DEVINF_11 = `
  0x05 CTCap CTType DataStore DataType DevID DevInf DevTyp DisplayName DSMem Ext FwV HwV Man
  MaxGUIDSize MaxID MaxMem Mod OEM ParamName PropName Rx Rx-Pref SharedMem Size SourceRef SwV
  SyncCap SyncType Tx Tx-Pref ValEnum VerCT VerDTD XNam|Xnam XVal|Xval UTC SupportNumberOfChanges
  SupportLargeObjs`;

const DEVINF_12 = `
  ${DEVINF_11} 0x1C MaxSize|Size 0x2B Property PropParam MaxOccur NoTruncate 0x30 Filter-Rx
  FilterCap FilterKeyword FieldLevel SupportHierarchicalSync`;

const DEVINF_CONTENTS: Contents = [
  ['DevInf CTCap DataStore DSMem Ext FilterCap Property PropParam', '*'],
  ['Rx Rx-Pref Tx Tx-Pref Filter-Rx', 'CTType VerCT'],
  ['SyncCap', 'SyncType'],
];

export const syncml10: LanguageDefinition = {
  id: 'syncml10',
  title: 'SyncML 1.0',
  publicId: 0xfd1,
  formalId: '-//SYNCML//DTD SyncML 1.0//EN',
  dtd: 'http://www.syncml.org/docs/syncml_represent_v10_20001207.dtd',
  mime: 'application/vnd.syncml+wbxml',
  roots: ['SyncML'],
  contents: CONTENTS,
  pages: {
    0: { namespace: 'SYNCML:SYNCML1.0', tags: SYNCML_11 },
    1: { namespace: 'syncml:metinf', tags: METINF_11 },
  },
};

export const syncml11: LanguageDefinition = {
  id: 'syncml11',
  title: 'SyncML 1.1',
  publicId: 0xfd3,
  formalId: '-//SYNCML//DTD SyncML 1.1//EN',
  dtd: 'http://www.syncml.org/docs/syncml_represent_v11_20020213.dtd',
  mime: 'application/vnd.syncml+wbxml',
  roots: ['SyncML'],
  contents: CONTENTS,
  pages: {
    0: { namespace: 'SYNCML:SYNCML1.1', tags: SYNCML_11 },
    1: { namespace: 'syncml:metinf', tags: METINF_11 },
  },
};

export const syncml12: LanguageDefinition = {
  id: 'syncml12',
  title: 'SyncML 1.2',
  publicId: 0x1201,
  formalId: '-//SYNCML//DTD SyncML 1.2//EN',
  dtd: 'http://www.openmobilealliance.org/tech/DTD/OMA-TS-SyncML_RepPro_DTD-V1_2.dtd',
  mime: 'application/vnd.syncml+wbxml',
  roots: ['SyncML'],
  contents: CONTENTS,
  guessRank: 4,
  pages: {
    0: { namespace: 'SYNCML:SYNCML1.2', tags: SYNCML_12 },
    1: { namespace: 'syncml:metinf', tags: METINF_12 },
  },
};

export const devinf10: LanguageDefinition = {
  id: 'devinf10',
  title: 'SyncML Device Information 1.0',
  publicId: 0xfd2,
  formalId: '-//SYNCML//DTD DevInf 1.0//EN',
  dtd: 'http://www.syncml.org/docs/syncml_devinf_v10_20001207.dtd',
  mime: 'application/vnd.syncml-devinf+wbxml',
  roots: ['DevInf'],
  contents: DEVINF_CONTENTS,
  versionMark: { element: 'VerDTD', text: '1.0' },
  pages: {
    0: { namespace: 'syncml:devinf', tags: DEVINF_11 },
  },
};

export const devinf11: LanguageDefinition = {
  id: 'devinf11',
  title: 'SyncML Device Information 1.1',
  publicId: 0xfd4,
  formalId: '-//SYNCML//DTD DevInf 1.1//EN',
  dtd: 'http://www.syncml.org/docs/devinf_v11_20020215.dtd',
  mime: 'application/vnd.syncml-devinf+wbxml',
  roots: ['DevInf'],
  contents: DEVINF_CONTENTS,
  versionMark: { element: 'VerDTD', text: '1.1' },
  pages: {
    0: { namespace: 'syncml:devinf', tags: DEVINF_11 },
  },
};

export const devinf12: LanguageDefinition = {
  id: 'devinf12',
  title: 'SyncML Device Information 1.2',
  publicId: 0x1203,
  formalId: '-//SYNCML//DTD DevInf 1.2//EN',
  dtd: 'http://www.openmobilealliance.org/tech/DTD/OMA-SyncML-Device_Information-DTD-1.2.dtd',
  mime: 'application/vnd.syncml-devinf+wbxml',
  roots: ['DevInf'],
  contents: DEVINF_CONTENTS,
  versionMark: { element: 'VerDTD', text: '1.2' },
  guessRank: 5,
  pages: {
    0: { namespace: 'syncml:devinf', tags: DEVINF_12 },
  },
};

export const metinf11: LanguageDefinition = {
  id: 'metinf11',
  title: 'SyncML Meta Information 1.1',
  formalId: '-//SYNCML//DTD MetInf 1.1//EN',
  dtd: 'http://www.syncml.org/docs/syncml_metinf_v11_20020215.dtd',
  roots: ['MetInf'],
  pages: {
    1: { namespace: 'syncml:metinf', tags: METINF_11 },
  },
};

export const metinf12: LanguageDefinition = {
  id: 'metinf12',
  title: 'SyncML Meta Information 1.2',
  publicId: 0x1202,
  formalId: '-//SYNCML//DTD MetInf 1.2//EN',
  dtd: 'http://www.openmobilealliance.org/tech/DTD/OMA-TS-SyncML_MetaInfo_DTD-V1_2.dtd',
  roots: ['MetInf'],
  guessRank: 7,
  pages: {
    1: { namespace: 'syncml:metinf', tags: METINF_12 },
  },
};

export const dmddf12: LanguageDefinition = {
  id: 'dmddf12',
  title: 'OMA DM Device Description Framework 1.2',
  formalId: '-//OMA//DTD-DM-DDF 1.2//EN',
  dtd: 'http://www.openmobilealliance.org/tech/DTD/dm_ddf-v1_2.dtd',
  mime: 'application/vnd.syncml.dmddf+wbxml',
  roots: ['MgmtTree'],
  guessRank: 6,
  pages: {
    2: {
      namespace: 'syncml:dmddf1.2',
      tags: `
        0x05 AccessType ACL Add b64 bin bool chr CaseSense CIS Copy CS date DDFName DefaultValue
        Delete Description DFFormat DFProperties DFTitle DFType Dynamic Exec float Format Get int
        Man MgmtTree MIME Mod Name Node node NodeName null Occurrence One OneOrMore OneOrN Path
        Permanent Replace RTProperties Scope Size time Title TStamp Type Value VerDTD VerNo xml
        ZeroOrMore ZeroOrN ZeroOrOne`,
    },
  },
};
