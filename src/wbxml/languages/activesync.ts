import type { Contents, LanguageDefinition, PageDefinition, Pages } from './definition.ts';

const ROOTS = `
  Sync Notify MoveItems GetItemEstimate Folders FolderSync FolderCreate FolderDelete FolderUpdate
  MeetingResponse ResolveRecipients ValidateCert Ping Provision Search Settings ItemOperations
  SendMail SmartForward SmartReply Find`;

const CONTENTS: Contents = [
  [
    `
      ${ROOTS} Account Accounts Add And Annotations ApplicationData ApprovedApplicationList
      Attachment Attachments Attendee Attendees Availability BodyPart BodyPartPreference
      BodyPreference Categories CertificateChain Certificates Change Changes Children Collection
      Collections Commands Delete Device DeviceInformation DevicePassword Devices EASProvisionDoc
      EmailAddresses EmptyFolderContents EqualTo Exception Exceptions ExecuteSearch Fetch Flag
      Folder Forwardee Forwardees GalSearchCriterion Get GreaterThan LessThan
      MailBoxSearchCriterion MeetingRequest Move Notification Oof OofMessage Options Or Policies
      Policy Properties Recipient Recurrence Recurrences RemoteWipe AccountOnlyRemoteWipe Request
      Response Responses Result RightsManagementInformation RightsManagementLicense
      RightsManagementTemplate RightsManagementTemplates Schema SendResponse Set SoftDelete Source
      Supported UnapprovedInROMApplicationList Update UserInformation`,
    '*',
  ],
  ['Annotation Body Certificate Data Location Picture Query Store', '* #text'],
];

/** The pages of protocol 16.1 under Microsoft's names, with the tokens of older versions. */
const PAGES: Record<number, { namespace: string; tags: string }> = {
  0: {
    namespace: 'AirSync',
    tags: `
      0x05 Sync Responses Add Change Delete Fetch SyncKey ClientId ServerId Status Collection
      Class Version CollectionId GetChanges MoreAvailable WindowSize Commands Options FilterType
      Truncation RTFTruncation Conflict Collections ApplicationData DeletesAsMoves NotifyGUID
      Supported SoftDelete MIMESupport MIMETruncation Wait Limit Partial ConversationMode MaxItems
      HeartbeatInterval`,
  },
  1: {
    namespace: 'Contacts',
    tags: `
      0x05 Anniversary AssistantName AssistantPhoneNumber Birthday Body BodySize BodyTruncated
      Business2PhoneNumber BusinessAddressCity BusinessAddressCountry BusinessAddressPostalCode
      BusinessAddressState BusinessAddressStreet BusinessFaxNumber BusinessPhoneNumber
      CarPhoneNumber Categories Category Children Child CompanyName Department Email1Address
      Email2Address Email3Address FileAs FirstName Home2PhoneNumber HomeAddressCity
      HomeAddressCountry HomeAddressPostalCode HomeAddressState HomeAddressStreet HomeFaxNumber
      HomePhoneNumber JobTitle LastName MiddleName MobilePhoneNumber OfficeLocation
      OtherAddressCity OtherAddressCountry OtherAddressPostalCode OtherAddressState
      OtherAddressStreet PagerNumber RadioPhoneNumber Spouse Suffix Title WebPage YomiCompanyName
      YomiFirstName YomiLastName CompressedRTF Picture Alias WeightedRank`,
  },
  2: {
    namespace: 'Email',
    tags: `
      0x05 Attachment Attachments AttName AttSize Att0Id AttMethod AttRemoved Body BodySize
      BodyTruncated DateReceived DisplayName DisplayTo Importance MessageClass Subject Read To Cc
      From ReplyTo AllDayEvent Categories Category DtStamp EndTime InstanceType BusyStatus
      Location MeetingRequest Organizer RecurrenceId Reminder ResponseRequested Recurrences
      Recurrence Type Until Occurrences Interval DayOfWeek DayOfMonth WeekOfMonth MonthOfYear
      StartTime Sensitivity TimeZone GlobalObjId ThreadTopic MIMEData MIMETruncated MIMESize
      InternetCPID Flag Status ContentClass FlagType CompleteTime DisallowNewTimeProposal`,
  },
  3: {
    namespace: 'AirNotify',
    tags: `
      0x05 Notify Notification Version Lifetime DeviceInfo Enable Folder ServerId DeviceAddress
      ValidCarrierProfiles CarrierProfile Status Responses Devices Device Id Expiry NotifyGUID
      DeviceFriendlyName`,
  },
  4: {
    namespace: 'Calendar',
    tags: `
      0x05 Timezone AllDayEvent Attendees Attendee Email Name Body BodyTruncated BusyStatus
      Categories Category CompressedRTF DtStamp EndTime Exception Exceptions Deleted
      ExceptionStartTime Location MeetingStatus OrganizerEmail OrganizerName Recurrence Type Until
      Occurrences Interval DayOfWeek DayOfMonth WeekOfMonth MonthOfYear Reminder Sensitivity
      Subject StartTime UID AttendeeStatus AttendeeType
      Attachment Attachments AttName AttSize AttOid AttMethod AttRemoved DisplayName
      DisallowNewTimeProposal
      ResponseRequested AppointmentReplyTime ResponseType CalendarType IsLeapMonth FirstDayOfWeek
      OnlineMeetingConfLink OnlineMeetingExternalLink ClientUid`,
  },
  5: {
    namespace: 'Move',
    tags: '0x05 MoveItems Move SrcMsgId SrcFldId DstFldId Response Status DstMsgId',
  },
  6: {
    namespace: 'GetItemEstimate',
    tags: `
      0x05 GetItemEstimate Version Collections Collection Class CollectionId DateTime Estimate
      Response Status`,
  },
  7: {
    namespace: 'FolderHierarchy',
    tags: `
      0x05 Folders Folder DisplayName ServerId ParentId Type Response Status ContentClass Changes
      Add Delete Update SyncKey FolderCreate FolderDelete FolderUpdate FolderSync Count Version`,
  },
  8: {
    namespace: 'MeetingResponse',
    tags: `
      0x05 CalendarId CollectionId MeetingResponse RequestId Request Result Status UserResponse
      Version InstanceId 0x10 ProposedStartTime ProposedEndTime SendResponse`,
  },
  9: {
    namespace: 'Tasks',
    tags: `
      0x05 Body BodySize BodyTruncated Categories Category Complete DateCompleted DueDate
      UtcDueDate Importance Recurrence Type Start Until Occurrences Interval DayOfMonth DayOfWeek
      WeekOfMonth MonthOfYear Regenerate DeadOccur ReminderSet ReminderTime Sensitivity StartDate
      UtcStartDate Subject CompressedRTF OrdinalDate SubOrdinalDate CalendarType IsLeapMonth
      FirstDayOfWeek`,
  },
  10: {
    namespace: 'ResolveRecipients',
    tags: `
      0x05 ResolveRecipients Response Status Type Recipient DisplayName EmailAddress Certificates
      Certificate MiniCertificate Options To CertificateRetrieval RecipientCount MaxCertificates
      MaxAmbiguousRecipients CertificateCount Availability StartTime EndTime MergedFreeBusy
      Picture MaxSize Data MaxPictures`,
  },
  11: {
    namespace: 'ValidateCert',
    tags: `
      0x05 ValidateCert Certificates Certificate CertificateChain CheckCRL|CheckCrl Status`,
  },
  12: {
    namespace: 'Contacts2',
    tags: `
      0x05 CustomerId GovernmentId IMAddress IMAddress2 IMAddress3 ManagerName CompanyMainPhone
      AccountName NickName MMS`,
  },
  13: {
    namespace: 'Ping',
    tags: `
      0x05 Ping AutdState Status HeartbeatInterval Folders Folder Id Class MaxFolders Version`,
  },
  14: {
    namespace: 'Provision',
    tags: `
      0x05 Provision Policies Policy PolicyType PolicyKey Data Status RemoteWipe EASProvisionDoc
      DevicePasswordEnabled AlphanumericDevicePasswordRequired RequireStorageCardEncryption
      PasswordRecoveryEnabled DocumentBrowseEnabled AttachmentsEnabled MinDevicePasswordLength
      MaxInactivityTimeDeviceLock MaxDevicePasswordFailedAttempts MaxAttachmentSize
      AllowSimpleDevicePassword DevicePasswordExpiration DevicePasswordHistory AllowStorageCard
      AllowCamera RequireDeviceEncryption AllowUnsignedApplications
      AllowUnsignedInstallationPackages MinDevicePasswordComplexCharacters AllowWiFi
      AllowTextMessaging AllowPOPIMAPEmail AllowBluetooth AllowIrDA RequireManualSyncWhenRoaming
      AllowDesktopSync MaxCalendarAgeFilter AllowHTMLEmail MaxEmailAgeFilter
      MaxEmailBodyTruncationSize MaxEmailHTMLBodyTruncationSize RequireSignedSMIMEMessages
      RequireEncryptedSMIMEMessages RequireSignedSMIMEAlgorithm RequireEncryptionSMIMEAlgorithm
      AllowSMIMEEncryptionAlgorithmNegotiation AllowSMIMESoftCerts AllowBrowser AllowConsumerEmail
      AllowRemoteDesktop AllowInternetSharing UnapprovedInROMApplicationList ApplicationName
      ApprovedApplicationList Hash AccountOnlyRemoteWipe`,
  },
  15: {
    namespace: 'Search',
    tags: `
      0x05 Search 0x07 Store Name Query Options Range Status Response Result Properties Total
      EqualTo Value And Or FreeText 0x17 DeepTraversal LongId RebuildResults LessThan GreaterThan
      Schema Supported UserName Password ConversationId Picture MaxSize MaxPictures`,
  },
  16: {
    namespace: 'GAL',
    tags: `
      0x05 DisplayName Phone Office Title Company Alias FirstName LastName HomePhone MobilePhone
      EmailAddress Picture Status Data`,
  },
  17: {
    namespace: 'AirSyncBase',
    tags: `
      0x05 BodyPreference Type TruncationSize AllOrNone 0x0A Body Data EstimatedDataSize Truncated
      Attachments Attachment DisplayName FileReference Method ContentId ContentLocation IsInline
      NativeBodyType ContentType Preview BodyPartPreference BodyPart Status Add Delete ClientId
      Content Location Annotation Street City State Country PostalCode Latitude Longitude Accuracy
      Altitude AltitudeAccuracy LocationUri InstanceId`,
  },
  18: {
    namespace: 'Settings',
    tags: `
      0x05 Settings Status Get Set Oof OofState StartTime EndTime OofMessage AppliesToInternal
      AppliesToExternalKnown AppliesToExternalUnknown Enabled ReplyMessage BodyType DevicePassword
      Password DeviceInformation Model IMEI FriendlyName OS OSLanguage PhoneNumber UserInformation
      EmailAddresses SMTPAddress UserAgent EnableOutboundSMS MobileOperator PrimarySmtpAddress
      Accounts Account AccountId AccountName UserDisplayName SendDisabled
      0x2B RightsManagementInformation`,
  },
  19: {
    namespace: 'DocumentLibrary',
    tags: `
      0x05 LinkId DisplayName IsFolder CreationDate LastModifiedDate IsHidden ContentLength
      ContentType`,
  },
  20: {
    namespace: 'ItemOperations',
    tags: `
      0x05 ItemOperations Fetch Store Options Range Total Properties Data Status Response Version
      Schema Part EmptyFolderContents DeleteSubFolders UserName Password Move DstFldId
      ConversationId MoveAlways`,
  },
  21: {
    namespace: 'ComposeMail',
    tags: `
      0x05 SendMail SmartForward SmartReply SaveInSentItems ReplaceMime Type Source FolderId
      ItemId LongId InstanceId Mime ClientId Status AccountId 0x15 Forwardees Forwardee
      ForwardeeName|Name ForwardeeEmail|Email`,
  },
  22: {
    namespace: 'Email2',
    tags: `
      0x05 UmCallerID UmUserNotes UmAttDuration UmAttOrder ConversationId ConversationIndex
      LastVerbExecuted LastVerbExecutionTime ReceivedAsBcc Sender CalendarType IsLeapMonth
      AccountId FirstDayOfWeek MeetingMessageType 0x15 IsDraft Bcc Send`,
  },
  23: {
    namespace: 'Notes',
    tags: '0x05 Subject MessageClass LastModifiedDate Categories Category',
  },
  24: {
    namespace: 'RightsManagement',
    tags: `
      0x05 RightsManagementSupport RightsManagementTemplates RightsManagementTemplate
      RightsManagementLicense EditAllowed ReplyAllowed ReplyAllAllowed ForwardAllowed
      ModifyRecipientsAllowed ExtractAllowed PrintAllowed ExportAllowed ProgrammaticAccessAllowed
      Owner ContentExpiryDate TemplateID TemplateName TemplateDescription ContentOwner
      RemoveRightsManagementProtection`,
  },
  25: {
    namespace: 'Find',
    tags: `
      0x05 Find SearchId ExecuteSearch MailBoxSearchCriterion Query Status FreeText Options Range
      DeepTraversal 0x11 Response Result Properties Preview HasAttachments Total DisplayCc
      DisplayBcc GalSearchCriterion|GALSearchCriterion 0x20 MaxPictures MaxSize Picture`,
  },
  // No part of the protocol, but Outlook 2013 sends it.
  254: { namespace: 'WindowsLive', tags: '0x05 Annotations Annotation Name Value' },
};

/** Where SynCE and libwbxml call a token something else, by page. */
const SYNCE_NAMES: Record<number, string> = {
  1: `
    0x07 AssistantTelephoneNumber 0x0D BusinessCity BusinessCountry BusinessPostalCode
    BusinessState BusinessStreet 0x21 HomeCity HomeCountry HomePostalCode HomeState HomeStreet
    0x2D OtherCity OtherCountry OtherPostalCode OtherState OtherStreet`,
  2: `
    0x09 AttOId 0x19 Reply-To 0x1D DTStamp 0x29 Recurrence_Type Recurrence_Until
    Recurrence_Occurrences Recurrence_Interval Recurrence_DayOfWeek Recurrence_DayOfMonth
    Recurrence_WeekOfMonth Recurrence_MonthOfYear 0x3B FlagStatus`,
  3: '0x08 LifeTime',
  4: `
    0x05 TimeZone 0x09 Attendee_Email Attendee_Name 0x10 Compressed_RTF DTStamp
    0x15 Exception_Deleted Exception_StartTime 0x19 Organizer_Email Organizer_Name
    0x1C Recurrence_Type Recurrence_Until Recurrence_Occurrences Recurrence_Interval
    Recurrence_DayOfWeek Recurrence_DayOfMonth Recurrence_WeekOfMonth Recurrence_MonthOfYear
    0x29 Attendee_Status Attendee_Type`,
  9: `
    0x0D UTCDueDate 0x10 Recurrence_Type Recurrence_Start Recurrence_Until Recurrence_Occurrences
    Recurrence_Interval Recurrence_DayOfMonth Recurrence_DayOfWeek Recurrence_WeekOfMonth
    Recurrence_MonthOfYear Recurrence_Regenerate Recurrence_DeadOccur 0x1F UTCStartDate`,
  14: '0x10 DeviceEncryptionEnabled',
  18: '0x1F SmtpAddress',
  21: '0x10 MIME',
  24: '0x12 RMOwner 0x18 RemoveRightsManagementDistribution',
};

function mapPages(change: (page: (typeof PAGES)[number], index: number) => PageDefinition): Pages {
  const entries = Object.entries(PAGES).map(([key, page]) => [key, change(page, Number(key))]);
  return Object.fromEntries(entries);
}

function synceNamespace(namespace: string): string {
  const name = namespace === 'GetItemEstimate' ? 'itemestimate' : namespace.toLowerCase();
  return `http://synce.org/formats/airsync_wm5/${name}`;
}

export const activesync: LanguageDefinition = {
  id: 'activesync',
  title: 'Exchange ActiveSync 2.5 to 16.1',
  formalId: '-//MICROSOFT//DTD ActiveSync//EN',
  dtd: 'http://www.microsoft.com/',
  mime: 'application/vnd.ms-sync.wbxml',
  otherMime: 'application/vnd.ms-sync',
  roots: ROOTS.trim().split(/\s+/),
  contents: CONTENTS,
  guessRank: 1,
  pages: mapPages((page, index) => ({ ...page, tagAliases: SYNCE_NAMES[index] })),
};

export const airsync: LanguageDefinition = {
  id: 'airsync',
  title: 'AirSync (ActiveSync with SynCE names)',
  formalId: '-//AIRSYNC//DTD AirSync//EN',
  dtd: 'http://www.microsoft.com/',
  roots: ROOTS.trim().split(/\s+/),
  contents: CONTENTS,
  pages: mapPages((page, index) => ({
    namespace: synceNamespace(page.namespace),
    tags: `${page.tags} ${SYNCE_NAMES[index] ?? ''}`,
    tagAliases: page.tags,
    attributes: index === 3 ? '0x05 Version=1.1' : undefined,
  })),
};
