// Runs one reader over an input, and writes the module that it gives.
import type { Diagnostic } from '../../base/diagnostic.ts';
import { limitExceeded, LIMITS } from '../../base/limits.ts';
import { Unreadable } from '../../base/unreadable.ts';
import { isZip } from '../../base/zip.ts';
import * as build from '../../oboxml/model/build/index.ts';
import type { Reading } from '../format.ts';
import type { Input } from '../input.ts';
import { type Material, warningsOf, writeXml } from './material.ts';
import { decodedSource } from './source-text.ts';
import { ImportState, isMark } from './state.ts';

/** Null says that the input is in another format after all. */
export type ReadMaterial = (
  input: Input,
  state: ImportState,
) => Material | null | Promise<Material | null>;

export async function importWith(read: ReadMaterial, input: Input): Promise<Reading | null> {
  const state = new ImportState(input.options);
  try {
    if (input.bytes.length > LIMITS.importSize) throw new Unreadable(limitExceeded('importSize'));
    state.onProgress?.(0);
    const material = await read(input, state);
    if (!material) return null;
    const { title, pages, assessments, blocks } = material;
    if (blocks.every(isMark)) {
      throw Unreadable.because(
        'nothing-imported',
        'There is nothing in this that can be imported.',
      );
    }
    state.onProgress?.(0.8);
    const { xml, diagnostics } = writeXml(
      build.module(title || state.name, pages, assessments),
      state.losses,
    );
    const imported = { ...material, losses: state.losses };
    return {
      kind: 'module',
      source: xml,
      diagnostics: [...guessesAbout(input), ...diagnostics],
      imported,
    };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { kind: 'refused', diagnostics: [error.diagnostic, ...warningsOf(state.losses)] };
  }
}

/** That the encoding was guessed. It has no place in the XML. */
function guessesAbout(input: Input): Diagnostic[] {
  if (isZip(input.bytes)) return [];
  const { text, diagnostics } = decodedSource(input);
  // What was read though it is no text is a zip with a damaged start.
  return text === null ? [] : diagnostics.map((guess) => ({ ...guess, from: 0, to: 0 }));
}
