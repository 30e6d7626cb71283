/** Rule programs in the syntax that gringo shares, so that it can check them. */
import { evaluate } from "../oracle/evaluate.js";
import { linesOf } from "../suite/case.js";
import { withEach, withoutRuns } from "./cuts.js";
import {
  defaultSize,
  growingLimits,
  noProgram,
  type Generator,
  type GeneratorOptions,
} from "./generator.js";
import type { Random } from "./random.js";
import { randomRules } from "./rules.js";

/** One fact or rule to a line. */
export type RulesSketch = readonly string[];

/** For a program of the default size. */
const maxFacts = 150;
const mostDraws = 1000;

const featurePatterns = {
  negation: /\bnot /,
  comparison: / (!=|<=?|>=?) /,
  arithmetic: /\\\d/,
  interval: /\.\./,
  "compound term": /\b[fg]\(/,
  recursion: /^(\w+)\(.* :- .*\b\1\(/,
  "#count": /#count/,
  "#sum": /#sum/,
  "#min": /#min/,
  "#max": /#max/,
};

export const rulesGenerator = (options: GeneratorOptions = {}): Generator<RulesSketch> => ({
  extension: "dl",
  make: (random) => make(random, options),
  render,
  features: featuresOf,
  inputs: () => ({}),
  coverage: (sketch) => ({ operators: featuresOf(sketch) }),
  suspects: featuresOf,
  cuts: (sketch) => [
    ...withoutRuns(sketch),
    ...withEach(sketch, withoutLiterals),
    ...withEach(sketch, withSimplerTerms),
  ],
});

function featuresOf(sketch: RulesSketch): string[] {
  return Object.entries(featurePatterns)
    .filter(([, pattern]) => sketch.some((line) => pattern.test(line)))
    .map(([feature]) => feature);
}

/** A comma with a space after it ends a literal, unless it is between an aggregate's braces. */
function withoutLiterals(rule: string): string[] {
  const [head, body = ""] = rule.slice(0, -1).split(" :- ");
  return withoutRuns(body.split(/, (?![^{]*\})/))
    .filter((literals) => literals.length > 0)
    .map((literals) => `${head} :- ${literals.join(", ")}.`);
}

/** A remainder or an innermost term in parentheses becomes 1, or one of its variables. */
function withSimplerTerms(line: string): string[] {
  const terms = [...line.matchAll(/(?<!\w)[fg]?\([^()]*\)|\w+\\\d/g)];
  return terms.flatMap(({ 0: term, index }) => {
    const [before, after] = [line.slice(0, index), line.slice(index + term.length)];
    return ["1", ...(term.match(/X\d+/g) ?? [])].map((simpler) => before + simpler + after);
  });
}

function render(sketch: RulesSketch): string {
  return sketch.map((line) => `${line}\n`).join("");
}

/** Draws again until the rules of at least two relations derive something. */
function make(random: Random, options: GeneratorOptions): RulesSketch {
  const { size = defaultSize } = options;
  const room = maxFacts * Math.max(1, size / defaultSize) ** 2;
  for (let draw = 0; draw < mostDraws; draw++) {
    const text = randomRules(random, options);
    const { stdout } = evaluate({ name: "generated.dl", text }, { limits: growingLimits(options) });
    const [sketch, facts] = [linesOf(text), linesOf(stdout)];
    const derived = new Set(facts.map(relationOf));
    for (const line of sketch) if (!line.includes(":-")) derived.delete(relationOf(line));
    if (derived.size >= Math.min(2, size) && facts.length <= room) return sketch;
  }
  throw noProgram("try a smaller `--size`");
}

function relationOf(fact: string): string {
  return fact.slice(0, fact.indexOf("("));
}
