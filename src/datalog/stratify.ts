import { components } from "../base/components.js";
import { Invalid } from "../base/errors.js";
import type { Schema } from "./schema.js";
import type { Span } from "../base/source.js";
import { atomsOf, signatureOf, type Rule } from "./syntax.js";

/** No rule for `after` runs until `before` is complete. Both are names of relations. */
export interface Barrier {
  readonly before: string;
  readonly after: string;
}

/** `cycle` names the relations in the direction that facts flow, and ends where it starts. */
export class Unstratified extends Invalid {
  constructor(
    readonly cycle: readonly string[],
    reason: string,
    span?: Span,
  ) {
    super(`\`${cycle[0]}\` depends on itself through ${reason}`, span, [
      `cycle: ${cycle.join(" -> ")}`,
      "help: put `@next` on one head of the cycle to use the previous tick's facts",
    ]);
  }
}

/** A rule, or the signature of a relation. */
type Node = Rule | string;

interface Need {
  readonly on: Node;
  /** Why `on` must be complete first, if it must. */
  readonly strict?: string;
  /** `on` is completed first, unless the two are on one cycle. */
  readonly settles?: boolean;
}

type Graph = (node: Node) => readonly Need[];

/**
 * Puts each rule in the earliest stratum that it can run in, keeping the order written. With
 * `isFinest`, a rule also waits for each relation that it reads and that is not on a cycle with it.
 */
export function stratify(
  rules: readonly Rule[],
  schema: Schema,
  barriers: readonly Barrier[] = [],
  { isFinest = false } = {},
): Rule[][] {
  const needsOf = dependencies(rules, schema, barriers);
  const levels = new Map<Node, number>();
  for (const component of components<Node>(rules, (node) => needsOf(node).map(({ on }) => on))) {
    let level = 0;
    for (const node of component) {
      for (const { on, strict, settles } of needsOf(node)) {
        const below = levels.get(on);
        const waits = isFinest || strict || settles;
        if (below !== undefined) level = Math.max(level, below + (waits ? 1 : 0));
        else if (strict && typeof node !== "string") {
          throw new Unstratified(cycleThrough(node, on, needsOf), strict, node.span);
        }
      }
    }
    for (const node of component) levels.set(node, level);
  }
  const strata: Rule[][] = [];
  for (const rule of rules) (strata[levels.get(rule) ?? 0] ??= []).push(rule);
  return strata.filter((stratum) => stratum.length > 0);
}

/** Rules of one stratum that wait for the same inputs to end. */
export interface Part {
  readonly rules: readonly Rule[];
  /** The rules derive nothing until these inputs have ended. */
  readonly awaits: readonly string[];
  /** An aggregator in a head folds facts as they come, and gives its result after these end. */
  readonly closesAfter: readonly string[];
}

/** Divides each stratum by which of the `inputs`, relations that no rule feeds, it waits for. */
export function splitByAwaited(
  rules: readonly Rule[],
  schema: Schema,
  barriers: readonly Barrier[],
  { inputs, passesGrowth }: { inputs: readonly string[]; passesGrowth: boolean },
): Part[] {
  const needsOf = dependencies(rules, schema, barriers);
  const completed = (needs: readonly Need[]): Node[] =>
    needs.flatMap(({ on, strict, settles }) => {
      if (strict || (settles && !(passesGrowth && typeof on === "string"))) return [on];
      return typeof on === "string" ? completed(needsOf(on)) : [];
    });
  const inputsBehind = (needs: readonly Need[]) => {
    const upstream = new Set(completed(needs));
    for (const node of upstream) for (const { on } of needsOf(node)) upstream.add(on);
    return inputs.filter((input) => upstream.has(input) || upstream.has(`${input}/1`));
  };
  return stratify(rules, schema, barriers).flatMap((stratum) => {
    const parts = new Map<string, Part>();
    for (const rule of stratum) {
      const closesAfter = inputsBehind(needsOf(rule));
      const folding = { ...rule, head: { ...rule.head, aggregator: undefined } };
      const awaits = rule.head.aggregator ? inputsBehind(premisesOf(folding, schema)) : closesAfter;
      const key = `${awaits} ${closesAfter}`;
      parts.set(key, { rules: [...(parts.get(key)?.rules ?? []), rule], awaits, closesAfter });
    }
    return [...parts.values()];
  });
}

function dependencies(rules: readonly Rule[], schema: Schema, barriers: readonly Barrier[]): Graph {
  const needs = new Map<Node, Need[]>();
  const add = (node: Node, need: Need) => needs.get(node)?.push(need) ?? needs.set(node, [need]);
  const waits = new Map<string, string[]>();
  for (const { before, after } of barriers) waits.set(after, [...(waits.get(after) ?? []), before]);

  for (const rule of rules) {
    const { head } = rule;
    for (const need of premisesOf(rule, schema)) add(rule, need);
    for (const on of waits.get(head.relation) ?? []) add(rule, { on, strict: "a barrier" });
    if (head.next) continue;
    const settles = head.aggregator !== undefined;
    add(signatureOf(head), { on: rule, settles });
    // A bare name stands for the relation at every arity.
    add(head.relation, { on: rule, settles });
  }
  return (node) => needs.get(node) ?? [];
}

function premisesOf({ head, body }: Rule, schema: Schema): Need[] {
  const needs: Need[] = [];
  for (const literal of body) {
    const aggregated = literal.kind === "aggregate" || head.aggregator !== undefined;
    for (const atom of atomsOf([literal])) {
      if (atom.view === "old") continue;
      needs.push({
        on: signatureOf(atom),
        strict: aggregated ? "aggregation" : atom.negated ? "negation" : undefined,
        settles: schema(atom.relation).lattice !== undefined,
      });
    }
  }
  return needs;
}

/** The shortest way that facts go from `rule` round to its `premise`, and into its head again. */
function cycleThrough(rule: Rule, premise: Node, needsOf: Graph): string[] {
  const paths = new Map<Node, readonly string[]>([[premise, []]]);
  for (const [node, path] of paths) {
    const longer = typeof node === "string" ? [node.replace(/\/\d+$/, ""), ...path] : path;
    for (const { on } of needsOf(node)) if (!paths.has(on)) paths.set(on, longer);
  }
  return [...(paths.get(rule) ?? []), rule.head.relation];
}
