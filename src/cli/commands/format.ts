import { format } from '../../oboxml/format/index.ts';
import { convertFile } from '../convert.ts';
import { isStandardInput } from '../input.ts';
import { CommandError, STATUS, forEachFile, type Io, type Status } from '../io.ts';
import { print } from '../output.ts';
import { encodeLike, replaceFile } from '../save.ts';

const OTHER_ENCODING = /^(\s*<\?xml\s[^>]*?encoding\s*=\s*["'])(?!utf-8["'])[^"'>]*/i;

export async function run(
  io: Io,
  files: string[],
  { write }: { write?: boolean },
): Promise<Status> {
  if (write && files.some(isStandardInput)) {
    throw new CommandError('--write cannot change standard input.', STATUS.wrongCall);
  }
  return forEachFile(io, files, async (file) => {
    const formatted = await convertFile(io, file, 'xml', format);
    if (!formatted || formatted.result.xml === null) return STATUS.failed;
    const { xml } = formatted.result;

    if (!write) {
      // What we print is UTF-8, and has to say so.
      await print(io, [xml.replace(OTHER_ENCODING, '$1utf-8')]);
    } else if (xml !== formatted.original.text) {
      await replaceFile(file, encodeLike(formatted.original, xml) ?? refuseEncoding(file));
    }
    return STATUS.ok;
  });
}

function refuseEncoding(file: string): never {
  const message = `${file} is left as it was, since its encoding cannot be written. Save it as UTF-8, or leave out --write.`;
  throw new CommandError(message, STATUS.failed);
}
