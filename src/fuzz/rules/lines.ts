/** A program of rules as plain data, and the ways to make it smaller. */
import { withEach, withoutRuns } from "../cuts.js";

/** One fact, rule or `#show` to a line. */
export type RulesSketch = readonly string[];

export function render(sketch: RulesSketch): string {
  return sketch.map((line) => `${line}\n`).join("");
}

export function isRule(line: string): boolean {
  return line.includes(" :- ");
}

/** A comma with a space after it ends a literal, unless it is between an aggregate's braces. */
export function literalsOf(line: string): [head: string, literals: string[]] {
  const [head, body] = line.slice(0, -1).split(" :- ");
  return [head, isRule(line) ? body.split(/, (?![^{]*\})/) : []];
}

/** Rules and facts are cut apart, since any long run of lines holds some rule that is needed. */
export function cutsOf(sketch: RulesSketch): RulesSketch[] {
  const rules = sketch.filter(isRule);
  const others = sketch.filter((line) => !isRule(line)).sort();
  const keeping = (...kept: string[][]) => {
    const lines = new Set(kept.flat());
    return sketch.filter((line) => lines.has(line));
  };
  const nameOf = (line: string) => /^#?\w+/.exec(line)?.[0];
  const names = [...new Set(sketch.map(nameOf))];
  return [
    ...withoutRuns(rules).map((rest) => keeping(rest, others)),
    ...names.map((name) => sketch.filter((line) => nameOf(line) !== name)),
    ...withEach(sketch, withoutLiterals),
    ...withoutRuns(others)
      .slice(0, mostCutsOfFacts)
      .map((rest) => keeping(rest, rules)),
    ...withEach(sketch, (line) =>
      isRule(line) || others.length < 20 ? withSimplerTerms(line) : [],
    ),
  ];
}

/** Enough to try each one of 130 facts. More than that are cut only in runs. */
const mostCutsOfFacts = 300;

function withoutLiterals(line: string): string[] {
  const [head, literals] = literalsOf(line);
  return withoutRuns(literals)
    .filter((rest) => rest.length > 0)
    .map((rest) => `${head} :- ${rest.join(", ")}.`);
}

/** An operation, a string or an innermost term in parentheses becomes 1, or one of its variables. */
function withSimplerTerms(line: string): string[] {
  const patterns = [
    /(?<!\w)[fg]?\([^()]*\)/g,
    /\w+(\*\*|[-+*/\\&?^])-?\w+|~\w+|\|[^|]*\|/g,
    /"(\\.|[^"\\])*"/g,
  ];
  const terms = patterns.flatMap((pattern) => [...line.matchAll(pattern)]);
  return terms.flatMap(({ 0: term, index }) => {
    const [before, after] = [line.slice(0, index), line.slice(index + term.length)];
    return ["1", ...(term.match(/\b[A-Z]\d*/g) ?? [])].map((simpler) => before + simpler + after);
  });
}
