// A module of its own, so that KaTeX's styles and fonts load with the first formula.
import 'katex/dist/katex.min.css';
