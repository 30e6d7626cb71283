/** What a piece of a program may do with each variable, by rules stricter than the borrow checker's. */
import { isCopy, type Type } from "./types.js";

export interface Variable {
  readonly name: string;
  readonly type: Type;
  readonly kind: "mutable" | "owned" | "borrowed";
  /** The level of the scope that declares it. */
  readonly level: number;
  /** The paths that may have been moved. The empty one is the whole variable. */
  moved: readonly string[];
  /** Any use counts as a borrow until its statement ends. */
  loan?: "shared" | "exclusive";
}

/** A variable, or a part of one. */
export interface Place {
  readonly variable: Variable;
  readonly path: string;
  readonly text: string;
  readonly type: Type;
}

export interface Exit {
  readonly text: string;
  readonly type?: Type;
}

export interface Scope {
  readonly variables: Variable[];
  readonly level: number;
  /** Variables of lower levels are outside the nearest loop or closure, and cannot be moved. */
  readonly movesFrom: number;
  /** Variables of lower levels are outside the nearest closure, and cannot be changed. */
  readonly changesFrom: number;
  readonly exits: readonly Exit[];
  /** How much deeper forms may nest. */
  readonly depth: number;
}

const fields = new Map([
  ["Pair", [".0", ".1"]],
  ["Two", [".left", ".right"]],
]);

function partsOf(place: Place): Place[] {
  const { variable, path, text, type } = place;
  // To move out of a box counts as moving the box.
  if (type.name === "Box") return [place, { ...place, text: `(*${text})`, type: type.args[0] }];
  const inner = (fields.get(type.name) ?? []).flatMap((field, index) =>
    partsOf({ variable, path: path + field, text: text + field, type: type.args[index] }),
  );
  return [place, ...inner];
}

function placesIn({ variables }: Scope): Place[] {
  return variables
    .filter(({ loan }) => loan !== "exclusive")
    .flatMap((variable) =>
      partsOf({ variable, path: "", text: variable.name, type: variable.type }),
    );
}

function isWhole({ variable, path }: Place): boolean {
  return !variable.moved.some((moved) => moved.startsWith(path) || path.startsWith(moved));
}

export function readable(scope: Scope): Place[] {
  return placesIn(scope).filter(isWhole);
}

export function canMove({ variable }: Place, scope: Scope): boolean {
  return variable.kind !== "borrowed" && !variable.loan && variable.level >= scope.movesFrom;
}

export function canChange({ variable }: Place, scope: Scope): boolean {
  return variable.kind === "mutable" && !variable.loan && variable.level >= scope.changesFrom;
}

/** A whole variable can be given a new value even if it has been moved. */
export function assignable(scope: Scope): Place[] {
  const canHold = (place: Place) => place.text === place.variable.name || isWhole(place);
  return placesIn(scope).filter((place) => canChange(place, scope) && canHold(place));
}

export function move({ variable, path, type }: Place): void {
  if (!isCopy(type) || variable.loan === "exclusive") variable.moved = [...variable.moved, path];
}

/** Ends the loans that `work` makes, except those that a closure around it keeps. */
export function asStatement<T>(scope: Scope, work: () => T): T {
  const own = scope.variables.filter(({ level }) => level >= scope.changesFrom);
  const loans = own.map(({ loan }) => loan);
  const result = work();
  own.forEach((variable, index) => (variable.loan = loans[index]));
  return result;
}
