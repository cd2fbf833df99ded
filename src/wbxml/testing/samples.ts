import { bytesOf } from './helpers.ts';

/** XML that between them uses every rule of every family of languages. */
export const XML_SAMPLES = {
  activesync: `<Sync xmlns="AirSync" xmlns:b="AirSyncBase"><Collections><Collection>
    <SyncKey>7</SyncKey><GetChanges/><Commands><Add><ServerId>1:2</ServerId><ApplicationData>
    <Subject xmlns="Email">Tea &amp; café 🫖</Subject><b:Body><b:Data>a &lt; b</b:Data></b:Body>
    <ConversationId xmlns="Email2">AAEC/w==</ConversationId>
    </ApplicationData></Add></Commands></Collection></Collections></Sync>`,
  syncml12: `<SyncML xmlns="SYNCML:SYNCML1.2"><SyncHdr><VerDTD>1.2</VerDTD>
    <Source><LocURI>http://sync.example/a</LocURI></Source>
    <Target><LocURI>http://sync.example/a</LocURI></Target></SyncHdr><SyncBody><Put>
    <Meta><Type xmlns="syncml:metinf">application/vnd.syncml-devinf+xml</Type></Meta>
    <Item><Data><DevInf xmlns="syncml:devinf"><VerDTD>1.2</VerDTD><Man>Acme</Man></DevInf></Data></Item>
    </Put><Final/></SyncBody></SyncML>`,
  wml13: `<wml><card id="start" title="Hello $(who:noesc)"><p align="center">Pay $$5,
    <a href="https://www.shop.example.com/?to=$(who:escape)">$(who:unesc)</a></p></card></wml>`,
  si10: `<si><indication href="http://www.news.example.org/today" action="signal-high"
    created="2031-02-03T04:05:00Z">Read all about it</indication></si>`,
  prov10: `<wap-provisioningdoc version="1.0"><characteristic type="APPLICATION">
    <parm name="AAUTHTYPE" value="HTTP-BASIC"/><parm name="BEARER" value="GSM-GPRS"/>
    </characteristic></wap-provisioningdoc>`,
  csp12: `<WV-CSP-Message><Session><SessionType>Inband</SessionType><Code>531</Code>
    <ContentType>image/png</ContentType></Session></WV-CSP-Message>`,
  none: `<?label top shelf?><shelf><jar n="1" lid="">tea</jar><jar n="2"><?wbxml-opaque AAA=?></jar>
    <?wbxml-ext 81 300?></shelf><?done?>`,
};

/** Legal documents that no careful encoder would write. */
export const ODD_DOCUMENTS = [
  '03 80 80 01 80 6A 80 00 45 C3 80 02 "ab" 02 80 80 41 01',
  '03 80 00 80 01 6A 03 "xab" 00 01 00 00 44 80 00 00 05 83 02 00 00 01',
  '00 01 00 45 03 00 03 00 01',
  '02 01 87 77 05 00 61 00 00 00 44 00 03 FF FE 62 00 00 00 83 01 01',
  'H 43 00 03 06 85 01 C5 00 01 06 C0 81 05 42 "x" 00 01 01 00 02 43 07 01',
].map(bytesOf);
