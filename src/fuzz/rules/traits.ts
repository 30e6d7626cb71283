/** What a program has, for reports of coverage and for the names of groups of findings. */
import { components } from "../../base/components.js";
import { parseRules } from "../../datalog/parse.js";
import { atomsOf, signatureOf } from "../../datalog/syntax.js";
import type { AtomLiteral, Expression, Rule } from "../../datalog/syntax.js";
import { featuresOfRules } from "../../oracle/features/rules.js";
import { isRule, render, type RulesSketch } from "./lines.js";

interface Reading {
  readonly sketch: RulesSketch;
  readonly rules: readonly Rule[];
  readonly features: readonly string[];
  /** The relations that depend on each other. */
  readonly cycles: readonly (readonly string[])[];
}

type Traits = Readonly<Record<string, (reading: Reading) => boolean>>;

const feature = (name: string) => (it: Reading) => it.features.includes(name);
const written = (pattern: RegExp) => (it: Reading) => it.sketch.some((line) => pattern.test(line));
const someRule = (holds: (rule: Rule) => boolean) => (it: Reading) => it.rules.some(holds);
const someAtom = (holds: (args: readonly Expression[]) => boolean) =>
  someRule(({ body }) => atomsOf(body).some(({ args }) => holds(args)));
const overFacts = (count: number) => (it: Reading) => it.sketch.length - it.rules.length > count;

const constructs: Traits = {
  negation: feature("negation"),
  comparison: written(/ (!=|<=?|>=?) /),
  arithmetic: feature("arithmetic"),
  interval: feature("interval"),
  "compound term": written(/\b[fg]\(/),
  recursion: feature("recursion"),
  "#count": feature("count"),
  "#sum": feature("sum"),
  "#min": feature("min"),
  "#max": feature("max"),
};

const shapes: Traits = {
  "arity 0": someAtom((args) => args.length === 0),
  "arity over 2": someAtom((args) => args.length > 2),
  "constant in an atom": someAtom((args) => args.some((it) => /integer|string/.test(it.kind))),
  "variable twice in an atom": someAtom(
    (args) => new Set(variablesOf(args)).size < variablesOf(args).length,
  ),
  "no positive atom": someRule((rule) => premisesOf(rule).length === 0),
  "over 3 positive atoms": someRule((rule) => premisesOf(rule).length > 3),
  "aggregate's result in an atom": someRule(joinsOnAggregate),
  "mutual recursion": ({ cycles }) => cycles.some((cycle) => cycle.length > 1),
  "non-linear recursion": ({ rules, cycles }) =>
    rules.some((rule) => {
      const cycle = cycles.find((it) => it.includes(signatureOf(rule.head)));
      return premisesOf(rule).filter((atom) => cycle?.includes(signatureOf(atom))).length > 1;
    }),
  string: written(/"/),
  "integer over 16 bits": written(/\d{6}/),
  "over 32 facts": overFacts(32),
  "over 128 facts": overFacts(128),
  "over 1,024 facts": overFacts(1024),
  "#show": written(/^#show/),
};

export const allTraits = Object.keys({ ...constructs, ...shapes });

export const constructsOf = (sketch: RulesSketch) => holding(constructs, sketch);
export const traitsOf = (sketch: RulesSketch) => holding({ ...constructs, ...shapes }, sketch);

function holding(traits: Traits, sketch: RulesSketch): string[] {
  const program = parseRules({ name: "generated.dl", text: render(sketch.filter(isRule)) });
  const { rules } = program;
  const needs = (relation: string) =>
    rules
      .filter(({ head }) => signatureOf(head) === relation)
      .flatMap((rule) => premisesOf(rule).map(signatureOf));
  const cycles = components([...new Set(rules.map(({ head }) => signatureOf(head)))], needs);
  const reading = { sketch, rules, cycles, features: featuresOfRules(program) };
  return Object.keys(traits).filter((name) => traits[name](reading));
}

function premisesOf({ body }: Rule): AtomLiteral[] {
  return body.flatMap((it) => (it.kind === "atom" && !it.negated ? [it] : []));
}

function variablesOf(terms: readonly Expression[]): string[] {
  return terms.flatMap((it) => (it.kind === "variable" && it.name !== "_" ? [it.name] : []));
}

function joinsOnAggregate(rule: Rule): boolean {
  const guards = rule.body.flatMap((it) => (it.kind === "aggregate" ? [it.before, it.after] : []));
  const results = variablesOf(guards.flatMap((it) => (it?.comparator === "=" ? [it.bound] : [])));
  return premisesOf(rule).some(({ args }) => variablesOf(args).some((it) => results.includes(it)));
}
