// What a redacted capture keeps. A value stays only if its place is listed here and it has the shape
// that belongs there. Everything else goes.
import { tagOf, type WbxmlDocument } from '../../wbxml/document.ts';
import { nameOf } from '../explain/elements.ts';

export const NUMBER = /^-?\d{1,12}$/;
/** Not one that spells an address, a host, a file's name or words with spaces. */
export const ID = /^(?!.*(?:\.[A-Za-z]{2}|%[24]0))[\w{}:.%/+=-]{1,128}$/;
export const VERSION = /^\d{1,3}(?:\.\d{1,4}){0,3}$/;
export const TIME = /^\d{4}-?\d\d-?\d\d(?:T[\d:.]{4,16}Z?)?$/;
export const MEDIA_TYPE =
  /^(?:application|text|image|audio|video|message|multipart)\/[\w.+-]{1,80}$/;
const WORD = /^[A-Za-z][\w./:-]{0,60}$/;
const RANGE = /^\d{1,12}-\d{1,12}$/;
const TIME_ZONE = /^[\w+/]{230}==$/;
const FREE_BUSY = /^[0-4]+$/;
/** A database, an item's id, or a node of the management tree. Not `./contacts/ada`, nor an IMEI. */
export const RELATIVE_URI =
  /^(?!.*\d{12})\.?\/?(?:[\w{}.-]{0,200}|(?:DevInfo|DevDetail|Device|Vendor)\/[\w{}./-]{1,200})$/;

/** Each row is a value, and the names that have it. */
export function byName<Value>(rows: [Value, string][]): Map<string, Value> {
  return new Map(
    rows.flatMap(([value, names]) =>
      names
        .trim()
        .split(/\s+/)
        .map((name) => [name, value] as const),
    ),
  );
}

const ACTIVESYNC = byName([
  [
    NUMBER,
    `Status Count Total Estimate Part PolicyKey Type Method AttMethod Importance Sensitivity Read
    GetChanges WindowSize FilterType Truncation RTFTruncation Conflict DeletesAsMoves MIMESupport
    MIMETruncation Wait Limit ConversationMode MaxItems HeartbeatInterval MaxFolders BodySize
    BodyTruncated AttSize AttRemoved MIMETruncated MIMESize InternetCPID TruncationSize AllOrNone
    EstimatedDataSize Truncated IsInline NativeBodyType BodyPreference:Preview AllDayEvent
    InstanceType BusyStatus Reminder ReminderSet ResponseRequested ResponseType MeetingStatus
    AttendeeStatus AttendeeType DisallowNewTimeProposal Deleted Occurrences Interval DayOfWeek
    DayOfMonth WeekOfMonth MonthOfYear CalendarType IsLeapMonth FirstDayOfWeek UserResponse Complete
    Regenerate DeadOccur CertificateRetrieval RecipientCount CertificateCount MaxCertificates
    MaxAmbiguousRecipients MaxSize MaxPictures CheckCRL OofState Enabled EnableOutboundSMS
    SendDisabled IsFolder IsHidden ContentLength LastVerbExecuted ReceivedAsBcc MeetingMessageType
    IsDraft UmAttDuration UmAttOrder HasAttachments RightsManagementSupport Owner EditAllowed
    ReplyAllowed ReplyAllAllowed ForwardAllowed ModifyRecipientsAllowed ExtractAllowed PrintAllowed
    ExportAllowed ProgrammaticAccessAllowed SaveInSentItems Provision:*`,
  ],
  [
    ID,
    `SyncKey ClientId ServerId ParentId CollectionId Ping:Id SrcMsgId SrcFldId DstFldId DstMsgId
    CalendarId RequestId FolderId ItemId LongId SearchId FileReference UID ClientUid TemplateID`,
  ],
  [
    TIME,
    `DateReceived DtStamp StartTime EndTime ExceptionStartTime RecurrenceId InstanceId Until
    CompleteTime AppointmentReplyTime ProposedStartTime ProposedEndTime DateCompleted DueDate
    UtcDueDate Start StartDate UtcStartDate ReminderTime OrdinalDate CreationDate LastModifiedDate
    LastVerbExecutionTime ContentExpiryDate DateTime`,
  ],
  [WORD, 'Class MessageClass ContentClass PolicyType BodyType Search:Name ItemOperations:Store'],
  [MEDIA_TYPE, 'ContentType'],
  [VERSION, 'Version'],
  [RANGE, 'Range'],
  [TIME_ZONE, 'Timezone TimeZone'],
  [FREE_BUSY, 'MergedFreeBusy'],
]);

const SYNCML = byName([
  [
    NUMBER,
    `Status:Data Alert:Data MsgID CmdID MsgRef CmdRef NumberOfChanges Size MaxMsgSize MaxObjSize
    FreeID FreeMem`,
  ],
  [ID, 'SessionID Last Next'],
  [VERSION, 'VerDTD Version'],
  [WORD, 'VerProto Cmd Format Mark'],
  [/^[\w:./+-]{1,80}$/, 'Meta:Type'],
  [RELATIVE_URI, 'LocURI SourceRef TargetRef'],
]);

const OTHER_LANGUAGES = byName([[NUMBER, 'Status Result:Code']]);

/** The shape of the values that this element may keep. A table may narrow a name by its namespace or parent. */
export function harmlessText(document: WbxmlDocument, element: number): RegExp | undefined {
  const { name, namespace } = tagOf(document, element);
  const parent = nameOf(document, document.structure.parent[element] ?? -1);
  const table = tableOf(document.language.id);
  // SynCE spells a namespace as a URL in lower case.
  const page = namespace?.replace(/.*\/(.)/, (_, first: string) => first.toUpperCase());
  const keys = [`${parent}:${name}`, `${page}:${name}`, name, `${page}:*`];
  return keys.map((key) => table.get(key)).find(Boolean);
}

function tableOf(language: string): ReadonlyMap<string, RegExp> {
  if (language === 'activesync' || language === 'airsync') return ACTIVESYNC;
  return language.startsWith('syncml') ? SYNCML : OTHER_LANGUAGES;
}

const SETTING = /^[\w.,/-]{1,40}$/;

/** In provisioning, the parameters whose `value` is a choice or an id of the document's own. */
const SETTINGS = byName([
  [
    SETTING,
    `BEARER NAP-ADDRTYPE PXADDRTYPE ADDRTYPE LOCAL-ADDRTYPE AUTHTYPE PXAUTH-TYPE AAUTHTYPE AAUTHLEVEL
    APPID NAPID TO-NAPID PORTNBR SERVICE CALLTYPE LINKSPEED WSP-VERSION PUSHENABLED PULLENABLED`,
  ],
]);

const ATTRIBUTES = byName([
  [TIME, 'created si-expires timestamp'],
  [VERSION, 'version'],
]);

/** `setting` is the `name` attribute of the same element. */
export function harmlessAttribute(
  { language }: WbxmlDocument,
  name: string,
  setting: string,
): RegExp | undefined {
  if (language.id !== 'prov10' && language.id !== 'ota') return ATTRIBUTES.get(name);
  if (name.toLowerCase() === 'value') return SETTINGS.get(setting);
  return /^(?:name|type)$/i.test(name) ? SETTING : ATTRIBUTES.get(name);
}

/** Headers, parameters of the query and other fields of envelopes, in lower case. */
export const HARMLESS_FIELDS = byName([
  [
    NUMBER,
    `status x-ms-policykey policykey retry-after x-ms-credentials-expire transaction parts
    x-wap-application-id push-flag`,
  ],
  [VERSION, 'ms-asprotocolversion ms-server-activesync version encoding-version'],
  [/^[\d., ]{1,60}$/, 'ms-asprotocolversions x-ms-rp'],
  [/^[TF]$/, 'ms-asacceptmultipart saveinsent'],
  [/^(?:SaveInSent|,|AcceptMultiPart)+$/, 'options'],
  [/^(?:USER|NETW|PIN|MAC)+$/, 'sec'],
  [/^[A-Za-z]{1,24}$/, 'devicetype x-ms-asthrottle'],
  [ID, 'collectionid itemid longid'],
  [TIME, 'occurrence'],
]);
