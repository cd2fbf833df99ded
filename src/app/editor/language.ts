import { xmlLanguage } from '@codemirror/lang-xml';
import { ParseContext } from '@codemirror/language';

const LARGE = 250_000;
const LOOK_AHEAD = 50_000;

/**
 * XML, parsed only a little past what is in view. To recover from a half-typed tag the parser tries
 * a quote or a comment there, and would read a large module to its end in search of the closing one.
 */
export const language = xmlLanguage.configure({
  wrap(whole, input, fragments) {
    const context = ParseContext.get();
    const to = (context?.viewport.to ?? Infinity) + LOOK_AHEAD;
    if (!context || input.length < LARGE || to >= input.length) return whole;
    context.skipUntilInView(to, input.length);
    return xmlLanguage.parser.startParse(input, fragments, [{ from: 0, to }]);
  },
});
