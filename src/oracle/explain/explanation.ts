/** An explanation as plain data. See docs/explain.md. */
import { Failure } from "../../base/errors.js";
import type { Proof } from "../../datalog/proof.js";
import { locate, type Place } from "../../base/source.js";

/** A graph with no cycles, in which a step is known by its index. */
export interface Explanation {
  readonly subject: string;
  readonly root: number;
  readonly steps: readonly ExplanationStep[];
}

export interface ExplanationStep {
  readonly fact: string;
  readonly tick?: number;
  /** Inside `loop` blocks, the iteration of each, from the outermost in. */
  readonly iteration?: readonly number[];
  readonly operator?: string;
  /** In Hydro, the process, member or tick whose flow took this step. */
  readonly location?: string;
  readonly place?: Place;
  /** A rule program's own rule has no `page`. */
  readonly rule?: { readonly text: string; readonly page?: string; readonly line?: number };
  readonly premises: readonly number[];
  /** The rule's negated atoms, with their variables filled in. */
  readonly absent: readonly string[];
  readonly note?: string;
}

/** The fact does not hold, or the program prints no such line. */
export class NothingToExplain extends Failure {
  readonly exit = 1;
}

export class MalformedQuestion extends Failure {
  readonly exit = 64;

  constructor(message: string, help: string) {
    super(message, undefined, [`help: ${help}`]);
  }
}

export function explanationOf(subject: string, root: Proof): Explanation {
  const indexes = inReadingOrder(root);
  const indexOf = (proof: Proof) => indexes.get(proof) as number;
  return { subject, root: 0, steps: Array.from(indexes.keys(), (it) => stepOf(it, indexOf)) };
}

/** Depth first, with a step's inputs ahead of its other premises, which may lead far away. */
function inReadingOrder(root: Proof): Map<Proof, number> {
  const indexes = new Map<Proof, number>();
  const stack = [root];
  for (let proof = stack.pop(); proof; proof = stack.pop()) {
    if (indexes.has(proof)) continue;
    indexes.set(proof, indexes.size);
    const inputsFirst = proof.premises.toSorted((a, b) => Number(isInput(b)) - Number(isInput(a)));
    for (const premise of inputsFirst.reverse()) stack.push(premise);
  }
  return indexes;
}

function isInput({ premises }: Proof): boolean {
  return premises.length === 0;
}

function stepOf(proof: Proof, indexOf: (proof: Proof) => number): ExplanationStep {
  const { fact, tick, iteration, operator, location, span, rule, premises, absent, notes } = proof;
  return {
    fact,
    ...(tick !== undefined && { tick }),
    ...(iteration && { iteration }),
    ...(operator && { operator }),
    ...(location && { location }),
    ...(span && { place: locate(span) }),
    ...(rule && { rule }),
    premises: premises.map(indexOf),
    absent,
    ...(notes.length > 0 && { note: notes.join("\n") }),
  };
}
