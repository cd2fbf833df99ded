// The web page in a SCORM 1.2 package.
import { strToU8, zipSync } from 'fflate';
import { shorten } from '../../base/wording.ts';
import { editionOf } from '../../oboxml/packed-lesson.ts';
import { isXmlText } from '../../xml/characters.ts';
import { escapeText } from '../../xml/escape.ts';
import type { WriteOptions, Written } from '../format.ts';
import { LAUNCH_FILE } from './packed-module.ts';
import { webPageOf } from './web-page.ts';

/** The schema allows 200 characters, and a cut adds one. */
const MAX_TITLE = 199;

// An LMS keeps a learner's records by the item's identifier, so that one is the same in every version.
// There is no mastery score, by which an LMS would overrule the rubric.
function manifestOf(name: string, edition: string): string {
  const line = shorten(name.replaceAll(/\s+/g, ' '), MAX_TITLE);
  const title = escapeText(
    line.replaceAll(/./gu, (character) => (isXmlText(character) ? character : '')),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="draftwire-${edition}" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="module">
    <organization identifier="module">
      <title>${title}</title>
      <item identifier="lesson" identifierref="page" isvisible="true">
        <title>${title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="${LAUNCH_FILE}">
      <file href="${LAUNCH_FILE}"/>
    </resource>
  </resources>
</manifest>
`;
}

export async function write(source: string, options: WriteOptions): Promise<Written> {
  const { content, title, diagnostics } = await webPageOf(source, options, true);
  if (content === null) return { content, diagnostics };
  const files = {
    'imsmanifest.xml': strToU8(manifestOf(title, editionOf(source))),
    [LAUNCH_FILE]: strToU8(content),
  };
  return { content: zipSync(files), diagnostics };
}
