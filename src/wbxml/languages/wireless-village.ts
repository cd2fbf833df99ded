import { listTokens } from './definition.ts';
import type { Contents, LanguageDefinition, Pages } from './definition.ts';

const PAGES: Pages = {
  0: {
    tags: `
      0x05 Acceptance AddList AddNickList SName WV-CSP-Message ClientID Code ContactList
      ContentData ContentEncoding ContentSize ContentType DateTime Description DetailedResult
      EntityList Group GroupID GroupList InUse Logo MessageCount MessageID MessageURI MSISDN Name
      NickList NickName Poll Presence PresenceSubList PresenceValue Property Qualifier Recipient
      RemoveList RemoveNickList Result ScreenName Sender Session SessionDescriptor SessionID
      SessionType Status Transaction TransactionContent TransactionDescriptor TransactionID
      TransactionMode URL URLList User UserID UserList Validity Value`,
    attributes: `
      0x05 xmlns=http://www.wireless-village.org/CSP xmlns=http://www.wireless-village.org/PA
      xmlns=http://www.wireless-village.org/TRC xmlns=http://www.openmobilealliance.org/DTD/WV-CSP
      xmlns=http://www.openmobilealliance.org/DTD/WV-PA
      xmlns=http://www.openmobilealliance.org/DTD/WV-TRC`,
  },
  1: {
    tags: `
      0x05 AllFunctions AllFunctionsRequest CancelInvite-Request CancelInviteUser-Request
      Capability CapabilityList CapabilityRequest ClientCapability-Request
      ClientCapability-Response DigestBytes DigestSchema Disconnect Functions GetSPInfo-Request
      GetSPInfo-Response InviteID InviteNote Invite-Request Invite-Response InviteType
      InviteUser-Request InviteUser-Response KeepAlive-Request KeepAliveTime Login-Request
      Login-Response Logout-Request Nonce Password Polling-Request ResponseNote SearchElement
      SearchFindings SearchID SearchIndex SearchLimit KeepAlive-Response SearchPairList
      Search-Request Search-Response SearchResult Service-Request Service-Response SessionCookie
      StopSearch-Request TimeToLive SearchString CompletionFlag 0x36 ReceiveList VerifyID-Request
      Extended-Request Extended-Response AgreedCapabilityList Extended-Data OtherServer
      PresenceAttributeNSName SessionNSName TransactionNSName`,
  },
  2: {
    tags: `
      0x05 ADDGM AttListFunc BLENT CAAUT CAINV CALI CCLI ContListFunc CREAG DALI DCLI DELGR
      FundamentalFeat FWMSG GALS GCLI GETGM GETGP GETLM GETM GETPR GETSPI GETWL GLBLU GRCHN
      GroupAuthFunc GroupFeat GroupMgmtFunc GroupUseFunc IMAuthFunc IMFeat IMReceiveFunc
      IMSendFunc INVIT InviteFunc MBRAC MCLS MDELIV NEWM NOTIF PresenceAuthFunc
      PresenceDeliverFunc PresenceFeat REACT REJCM REJEC RMVGM SearchFunc ServiceFunc SETD SETGP
      SRCH STSRC SUBGCN UPDPR WVCSPFeat MF MG MM`,
  },
  3: {
    tags: `
      0x05 AcceptedCharset AcceptedContentLength AcceptedContentType AcceptedTransferEncoding
      AnyContent DefaultLanguage InitialDeliveryMethod MultiTrans ParserSize ServerPollMin
      SupportedBearer SupportedCIRMethod TCPAddress TCPPort UDPPort CIRURL`,
  },
  4: {
    tags: `
      0x05 CancelAuth-Request ContactListProperties CreateAttributeList-Request CreateList-Request
      DefaultAttributeList DefaultContactList DefaultList DeleteAttributeList-Request
      DeleteList-Request GetAttributeList-Request GetAttributeList-Response GetList-Request
      GetList-Response GetPresence-Request GetPresence-Response GetWatcherList-Request
      GetWatcherList-Response ListManage-Request ListManage-Response UnsubscribePresence-Request
      PresenceAuth-Request PresenceAuth-User PresenceNotification-Request UpdatePresence-Request
      SubscribePresence-Request Auto-Subscribe GetReactiveAuthStatus-Request
      GetReactiveAuthStatus-Response`,
  },
  5: {
    tags: `
      0x05 Accuracy Address AddrPref Alias Altitude Building Caddr City ClientInfo ClientProducer
      ClientType ClientVersion CommC CommCap ContactInfo ContainedvCard Country Crossing1
      Crossing2 DevManufacturer DirectContent FreeTextLocation GeoLocation Language Latitude
      Longitude Model NamedArea OnlineStatus PLMN PrefC PreferredContacts PreferredLanguage
      ReferredContent|PreferredContent ReferredvCard|PreferredvCard Registration StatusContent
      StatusMood StatusText Street TimeZone UserAvailability Cap Cname Contact Cpriority Cstatus
      Note Zone ContentType Inf_link InfoLink Link Text`,
  },
  6: {
    tags: `
      0x05 BlockList BlockEntity-Request DeliveryMethod DeliveryReport DeliveryReport-Request
      ForwardMessage-Request GetBlockedList-Request GetBlockedList-Response GetMessageList-Request
      GetMessageList-Response GetMessage-Request GetMessage-Response GrantList MessageDelivered
      MessageInfo MessageNotification NewMessage RejectMessage-Request SendMessage-Request
      SendMessage-Response SetDeliveryMethod-Request DeliveryTime`,
  },
  7: {
    tags: `
      0x05 AddGroupMembers-Request Admin CreateGroup-Request DeleteGroup-Request
      GetGroupMembers-Request GetGroupMembers-Response GetGroupProps-Request
      GetGroupProps-Response GroupChangeNotice GroupProperties Joined JoinedRequest
      JoinGroup-Request JoinGroup-Response LeaveGroup-Request LeaveGroup-Response Left
      MemberAccess-Request Mod OwnProperties RejectList-Request RejectList-Response
      RemoveGroupMembers-Request SetGroupProps-Request SubscribeGroupNotice-Request
      SubscribeGroupNotice-Response Users WelcomeNote JoinGroup SubscribeNotification
      SubscribeType GetJoinedUsers-Request GetJoinedUsers-Response AdminMapList AdminMapping
      Mapping ModMapping UserMapList UserMapping`,
  },
  8: {
    tags: '0x05 MP GETAUT GETJU VRID VerifyIDFunc',
  },
  9: {
    tags: `
      0x05 CIR Domain ExtBlock HistoryPeriod IDList MaxWatcherList ReactiveAuthState
      ReactiveAuthStatus ReactiveAuthStatusList Watcher WatcherStatus`,
  },
  10: {
    tags: `
      0x05 WV-CSP-VersionDiscovery-Request WV-CSP-VersionDiscovery-Response VersionList`,
  },
};

/** The primitives, and the features and functions that a service is made of. */
const GROUPS = Object.values(PAGES)
  .flatMap(({ tags }) => listTokens(tags).map(([, name]) => name))
  .filter((name) => /(?:-Request|-Response|Feat|Func)$/.test(name))
  .join(' ');

const CONTENTS: Contents = [
  ['WV-CSP-Message', 'Session'],
  ['Session', 'SessionDescriptor Transaction Poll CIR'],
  ['SessionDescriptor', 'SessionType SessionID'],
  ['Transaction', 'TransactionDescriptor TransactionContent ExtBlock'],
  ['TransactionDescriptor', 'TransactionMode TransactionID Poll'],
  ['Result', 'Code Description DetailedResult'],
  ['ClientID', 'URL MSISDN'],
  ['Property', 'Name Value'],
  ['User', 'UserID ClientID'],
  ['NickName', 'Name UserID'],
  ['ScreenName', 'SName GroupID'],
  [
    `
      Alias FreeTextLocation OnlineStatus PLMN PreferredLanguage Registration StatusMood
      StatusText UserAvailability`,
    'Qualifier PresenceValue',
  ],
  [
    `
      ${GROUPS} AddList AddNickList AddrPref Address Admin AdminMapList AdminMapping
      AgreedCapabilityList AllFunctions BlockList CapabilityList ClientInfo CommC CommCap
      ContactInfo ContactListProperties DefaultAttributeList DetailedResult
      Disconnect EntityList Functions GeoLocation GrantList Group GroupChangeNotice GroupList
      GroupProperties IDList Inf_link InfoLink Joined Left Logo Mapping MessageDelivered
      MessageInfo MessageNotification Mod ModMapping NewMessage NickList OtherServer OwnProperties
      PreferredContacts Presence PresenceAuth-User PresenceSubList ReactiveAuthStatus
      ReactiveAuthStatusList Recipient RemoveList RemoveNickList SearchPairList SearchResult
      Sender StatusContent TimeZone TransactionContent URLList UserList UserMapList
      UserMapping Users VersionList Watcher WelcomeNote`,
    '*',
  ],
  ['DeliveryReport Extended-Data ExtBlock Status', '* #text'],
];

const EXTENSION_VALUES = `
  0x00 AccessType ActiveUsers Admin application/ application/vnd.wap.mms-message application/x-sms
  AutoJoin BASE64 Closed Default DisplayName F G GR http:// https:// image/ Inband IM
  MaxActiveUsers Mod Name None N Open Outband PR Private PrivateMessaging PrivilegeLevel Public P
  Request Response Restricted ScreenName Searchable S SC text/ text/plain text/x-vCalendar
  text/x-vCard Topic T Type U US www.wireless-village.org AutoDelete GM Validity DENIED GRANTED
  PENDING ShowID 0x3D GROUP_ID GROUP_NAME GROUP_TOPIC GROUP_USER_ID_JOINED GROUP_USER_ID_OWNER
  HTTP SMS STCP SUDP USER_ALIAS USER_EMAIL_ADDRESS USER_FIRST_NAME USER_ID USER_LAST_NAME
  USER_MOBILE_NUMBER USER_ONLINE_STATUS WAPSMS WAPUDP WSP GROUP_USER_ID_AUTOJOIN 0x5B ANGRY
  ANXIOUS ASHAMED AUDIO_CALL AVAILABLE BORED CALL CLI COMPUTER DISCREET EMAIL EXCITED HAPPY IM
  IM_OFFLINE IM_ONLINE IN_LOVE INVINCIBLE JEALOUS MMS MOBILE_PHONE NOT_AVAILABLE OTHER PDA SAD
  SLEEPY SMS VIDEO_CALL VIDEO_STREAM 0xA4 SSMS SHTTP`;

export const csp11: LanguageDefinition = {
  id: 'csp11',
  title: 'Wireless Village CSP 1.1',
  publicId: 0x10,
  formalId: '-//OMA//DTD WV-CSP 1.1//EN',
  dtd: 'http://www.openmobilealliance.org/DTD/WV-CSP.XML',
  mime: 'application/vnd.wv.csp.wbxml',
  roots: ['WV-CSP-Message', 'WV-CSP-VersionDiscovery-Request', 'WV-CSP-VersionDiscovery-Response'],
  otherFormalId: '-//WIRELESSVILLAGE//DTD CSP 1.1//EN',
  rootNamespace: 'http://www.wireless-village.org/CSP1.1',
  contents: CONTENTS,
  extensionValues: EXTENSION_VALUES,
  pages: PAGES,
};

export const csp12: LanguageDefinition = {
  id: 'csp12',
  title: 'Wireless Village CSP 1.2',
  publicId: 0x11,
  formalId: '-//OMA//DTD WV-CSP 1.2//EN',
  dtd: 'http://www.openmobilealliance.org/DTD/WV-CSP.DTD',
  mime: 'application/vnd.wv.csp+wbxml',
  roots: ['WV-CSP-Message', 'WV-CSP-VersionDiscovery-Request', 'WV-CSP-VersionDiscovery-Response'],
  guessRank: 3,
  contents: CONTENTS,
  extensionValues: EXTENSION_VALUES,
  pages: PAGES,
};
