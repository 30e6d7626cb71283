import type { Selection } from "../../oracle/features/selection.js";
import type { Inputs } from "../../suite/case.js";
import type { Random } from "../random.js";
import type { Mix } from "./mix.js";
import { bytes, chunks, streamOf } from "./sketch.js";
import type { Block, Definition, IntegerType, Named, Type } from "./sketch.js";

export interface Variable extends Named {
  /** A private one is used only by the statements that come with its declaration. */
  readonly role: "fixed" | "assignable" | "private";
}

/** What the next statement may use. */
export interface Scope {
  readonly random: Random;
  readonly mix: Mix;
  readonly selection?: Selection;
  /** A program keeps to a few, so that its values meet. */
  readonly integers: readonly IntegerType[];
  /** Those that end whatever they are given. */
  readonly functions: readonly Definition[];
  /** A declaration adds to these. */
  readonly variables: Variable[];
  /** Of the enclosing function. They are written and never read. */
  readonly outputs: readonly Named[];
  readonly isInLoop: boolean;
  /** How many more blocks may nest. */
  readonly room: number;
}

/** What one step adds to a program. */
export interface Growth {
  /** For the end of `main`. */
  readonly statements: Block;
  readonly defined?: readonly Definition[];
  /** Later steps may call the functions too. */
  readonly isShared?: boolean;
  /** In place of the program's own. */
  readonly inputs?: Inputs;
}

export function visible(scope: Scope): Variable[] {
  return scope.variables.filter(({ role }) => role !== "private");
}

export function inner(scope: Scope, changes: Partial<Scope> = {}): Scope {
  return { ...scope, variables: [...scope.variables], room: scope.room - 1, ...changes };
}

export function declare(scope: Scope, type: Type, role: Variable["role"]): Variable {
  const declared = { name: `v${scope.variables.length}`, type, role };
  scope.variables.push(declared);
  return declared;
}

export function anyScalar({ random, integers }: Scope): Type {
  return random.pick<Type>([...integers, "bool"]);
}

export function anyStream(scope: Scope) {
  return scope.mix.pick("stream", [
    bytes,
    bytes,
    bytes,
    chunks,
    streamOf(anyScalar(scope)),
  ] as const);
}

export function anyType(scope: Scope): Type {
  return scope.random.chance(55) ? anyScalar(scope) : anyStream(scope);
}
