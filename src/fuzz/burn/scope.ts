import type { Selection } from "../../oracle/features/selection.js";
import type { Random } from "../random.js";
import { bytes, chunks, streamOf } from "./sketch.js";
import type { Definition, IntegerType, Named, Type } from "./sketch.js";

export interface Variable extends Named {
  /** A buffer is a stream that was made here, and the only kind of variable that is written to. */
  readonly role: "fixed" | "assignable" | "buffer";
}

/** What the next statement may use. */
export interface Scope {
  readonly random: Random;
  readonly selection?: Selection;
  /** A program keeps to a few, so that its values meet. */
  readonly integers: readonly IntegerType[];
  readonly functions: readonly Definition[];
  /** A declaration adds to these. */
  readonly variables: Variable[];
  /** Of the enclosing function. They are written and never read. */
  readonly outputs: readonly Named[];
  readonly isInLoop: boolean;
  /** How many more blocks may nest. */
  readonly room: number;
}

export function inner(scope: Scope, changes: Partial<Scope> = {}): Scope {
  return { ...scope, variables: [...scope.variables], room: scope.room - 1, ...changes };
}

export function declare(scope: Scope, type: Type, role: Variable["role"]): Variable {
  const declared = { name: `v${scope.variables.length}`, type, role };
  scope.variables.push(declared);
  return declared;
}

function anyScalar({ random, integers }: Scope): Type {
  return random.pick<Type>([...integers, "bool"]);
}

export function anyStream(scope: Scope) {
  return scope.random.pick([bytes, bytes, bytes, chunks, streamOf(anyScalar(scope))] as const);
}

export function anyType(scope: Scope): Type {
  return scope.random.chance(55) ? anyScalar(scope) : anyStream(scope);
}
