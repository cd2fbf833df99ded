import type { Extension, TokenSource } from '../document.ts';
import type { Tag } from '../language.ts';
import { TooLarge } from '../limits.ts';
import { EXTENSION_TARGET } from '../notation.ts';
import type { Dialect } from '../rules/rules.ts';
import type { Attribute, TreeHandler } from '../views/handler.ts';
import { UniqueNames } from '../views/namespaces.ts';
import { ObjectBuilder } from '../views/object-builder.ts';
import type { WbxmlObject } from '../views/object-builder.ts';
import { extensionData } from '../views/pieces.ts';
import { beginXml } from '../views/to-xml.ts';
import { XmlOutput } from '../views/xml-output.ts';

/** One step through a document. An element's text may come in several events. */
export type WbxmlEvent =
  | {
      readonly type: 'start';
      readonly name: string;
      readonly namespace?: string;
      readonly attributes: Record<string, string>;
    }
  | { readonly type: 'end'; readonly name: string }
  | { readonly type: 'text'; readonly text: string }
  | { readonly type: 'opaque'; readonly bytes: Uint8Array }
  | { readonly type: 'instruction'; readonly target: string; readonly data: string };

/** What a decoding stream gives, for each value of its `output` option. */
export interface Outputs {
  object: WbxmlObject;
  xml: string;
  events: WbxmlEvent;
}

export type Output = keyof Outputs;
export type Emit = (item: Outputs[Output]) => void;

/** Turns one document's tree into a stream's items. */
export interface Sink {
  readonly handler: TreeHandler;
  /** Whether elements are closed after a fault, to keep the output well-formed. */
  readonly closesAfterFault: boolean;
  /** Called whenever the bytes in hand are used up. */
  flush(): void;
}

export function objectSink({ language }: TokenSource, isPrefixed: boolean, emit: Emit): Sink {
  const handler = new ObjectBuilder(language, isPrefixed);
  let isDelivered = false;
  const flush = (): void => {
    if (isDelivered || !handler.isRootClosed) return;
    isDelivered = true;
    emit(handler.object);
  };
  return { handler, closesAfterFault: false, flush };
}

/** The XML is not indented: that would need to know whether text is still to come. */
export function xmlSink(source: TokenSource, dialect: Dialect, root: Tag, emit: Emit): Sink {
  const output = new XmlOutput();
  const handler = beginXml(source, dialect, output, false, { root });
  const flush = (): void => {
    const text = output.take();
    if (text !== '') emit(text);
    if (handler.passedLimit) throw new TooLarge(handler.passedLimit);
  };
  return { handler, closesAfterFault: true, flush };
}

export function eventSink({ language }: TokenSource, emit: Emit): Sink {
  const open: string[] = [];
  const handler: TreeHandler = {
    startElement({ name, namespace }: Tag, given: readonly Attribute[]) {
      const names = new UniqueNames();
      const attributes = Object.fromEntries(
        given.map((attribute) => [names.claim(attribute.name), attribute.value]),
      );
      open.push(name);
      emit({ type: 'start', name, ...(namespace && { namespace }), attributes });
    },
    endElement: () => emit({ type: 'end', name: open.pop() ?? '' }),
    text: (text) => emit({ type: 'text', text }),
    opaque(bytes, text) {
      if (text === undefined || language.isCustom) emit({ type: 'opaque', bytes: bytes.slice() });
      else emit({ type: 'text', text });
    },
    extension: (extension: Extension) =>
      emit({ type: 'instruction', target: EXTENSION_TARGET, data: extensionData(extension) }),
    instruction: (target, data) => emit({ type: 'instruction', target, data }),
  };
  return { handler, closesAfterFault: false, flush() {} };
}
