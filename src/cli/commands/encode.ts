import { toHex } from '../../capture/bytes/write.ts';
import { encodeXml, type WbxmlVersion } from '../../module-wbxml/index.ts';
import { convertFile } from '../convert.ts';
import { STATUS, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';
import { loadVocabulary, type VocabularyFlags } from '../vocabulary.ts';

interface Options extends VocabularyFlags {
  readonly hex?: boolean;
  readonly wbxmlVersion?: WbxmlVersion;
}

export async function run(io: Io, file: string, options: Options): Promise<Status> {
  const vocabulary = await loadVocabulary(io, options);
  if (!vocabulary) return STATUS.failed;
  const encoded = await convertFile(io, file, 'xml', (xml) =>
    encodeXml(xml, { ...vocabulary.options, version: options.wbxmlVersion }),
  );
  const bytes = encoded?.result.bytes;
  if (!bytes) return STATUS.failed;

  // Binary would garble a terminal.
  if (options.hex || io.stdout.isTTY) await print(io, [toHex(bytes), '\n']);
  else io.stdout.write(bytes);
  return STATUS.ok;
}
