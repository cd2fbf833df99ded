import { applyEdits } from '../../base/diagnostic.ts';
import { layOut } from '../format/layout.ts';
import { portableEdits } from '../portable.ts';
import { Builder, print } from './builder.ts';
import { Field } from './field.ts';
import { measure } from './measure.ts';
import { NODE_KEYS, writeNode } from './node.ts';
import { type PathDiagnostic, Refusal } from './report.ts';

const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';

export function writeDocument(
  draft: unknown,
  components: Readonly<Record<string, string>> = {},
): { xml: string | null; problems: PathDiagnostic[] } {
  try {
    measure(draft);
    const builder = new Builder(Object.values(components));
    const { report } = builder;
    const top = unwrap(new Field(draft), builder);
    builder.isFromObojobo = top.value !== draft || top.membersExcept(NODE_KEYS).length > 0;
    const node = writeNode(top, builder);
    if (!node || report.hasError) {
      return {
        xml: null,
        problems: report.problems.filter(({ severity }) => severity === 'error'),
      };
    }

    const root = builder.container('ObojoboDraftDoc', [], [node]);
    const xml = layOut((layout) => {
      layout.write({ kind: 'comment', markup: DECLARATION });
      print(root, layout);
    });
    if (xml === null) throw Refusal.pastLimit('xmlSize');
    // Moving a space changes how far a style reaches, so that is left for the author to ask for.
    const edits = builder.isFromObojobo ? portableEdits(xml, { components }, 'lost-space') : [];
    if (edits.length > 0) report.note('made-portable', top);
    return { xml: applyEdits(xml, edits), problems: report.problems };
  } catch (error) {
    if (error instanceof Refusal) return { xml: null, problems: [error.problem] };
    throw error;
  }
}

/** A draft saved from a web API's reply still has `{ "status": "ok", "value": … }` around it. */
function unwrap(top: Field, { report }: Builder): Field {
  const status = top.get('status');
  const value = top.get('value');
  if (status.value !== 'ok' || value.isMissing || !top.get('type').isMissing) return top;
  report.note('record-dropped', status);
  report.otherKeys(top, ['status', 'value']);
  return value;
}
