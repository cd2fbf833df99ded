// A module as Obojobo imports it: Draft JSON with an id on every node.
import { type Diagnostic, unplaced } from '../../base/diagnostic.ts';
import { checkCompilation } from '../../oboxml/check/index.ts';
import { compile } from '../../oboxml/compile/index.ts';
import { isNamed } from '../../oboxml/model/nodes.ts';
import { describeExcess, REQUEST_LIMIT, utf8Size } from '../../oboxml/request-size.ts';
import type { WriteOptions, Written } from '../format.ts';

const TOO_LARGE = 'too-large-for-obojobo';

/** What the compiler corrects is sound in our JSON, and the size of the XML does not matter to it. */
function isHarmInJson({ severity, portability, rule }: Diagnostic): boolean {
  return severity === 'error' && !portability && rule !== TOO_LARGE;
}

/** A check never withholds the JSON, so what will go wrong in Obojobo comes back as warnings. */
export function write(source: string, { components }: WriteOptions = {}): Written {
  const compilation = compile(source, { generateIds: true, components });
  const { draft } = compilation;
  if (!draft) return { content: null, diagnostics: compilation.diagnostics };

  const diagnostics = checkCompilation(compilation)
    .filter(isHarmInJson)
    .map((error): Diagnostic => ({ ...error, severity: 'warning' }));
  const warn = (rule: string, message: string): void => {
    diagnostics.unshift(unplaced(rule, 'warning', message));
  };

  // Without indentation, which would take several times the room.
  const content = JSON.stringify(draft);
  const size = utf8Size(content);
  if (size > REQUEST_LIMIT) warn(TOO_LARGE, `This file is ${describeExcess(size)}.`);
  if (!isNamed(draft, 'Module')) {
    warn('missing-child', 'This is only a part of a module. Obojobo needs a <Module> around it.');
  }
  return { content, diagnostics };
}
