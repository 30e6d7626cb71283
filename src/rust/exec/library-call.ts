/** Calls the bodies in a library's tables. */
import { Unsupported } from "../../base/errors.js";
import { once } from "../../base/once.js";
import { resolveLibraryPath } from "../check/paths.js";
import type { Body } from "../types/declarations.js";
import { lowerType } from "../types/lower.js";
import type { Scope } from "../types/scope.js";
import { parseEntry } from "../syntax/entries.js";
import { Iter } from "../runtime/iterator.js";
import { alsoDropping, dropEach, isFoldPanicking, thenDrop } from "../runtime/drop.js";
import { isWatched } from "../runtime/touch.js";
import {
  Native,
  pointee,
  Slot,
  unit,
  unsupported,
  type Callable,
  type Value,
} from "../runtime/value.js";
import { isClosureTrait } from "../types/builtin.js";
import type { FunctionDefinition } from "../types/definitions.js";
import { mentions, type Substitution } from "../types/substitution.js";
import { dataOf, isUnknown, nameOf, type Type } from "../types/type.js";
import type { Call } from "./call.js";
import { dropClosure, ownsAny, ownsState } from "./closure.js";
import { cloner, defaultOf } from "./derived.js";
import { hasOwnDrop } from "./glue.js";
import type { Machine } from "./machine.js";

export function libraryFunction(
  body: Body,
  definition: FunctionDefinition,
  declared: FunctionDefinition,
  types: Substitution,
  machine: Machine,
): Callable {
  const { inputs, output, predicates, scope } = declared.signature();
  const implScope =
    definition !== declared && definition.owner?.kind === "impl"
      ? definition.owner.header().scope
      : undefined;
  const call = callIn(implScope ? scope.joinedWith(implScope) : scope, types, machine);
  const run = body as (...args: unknown[]) => Value | undefined;

  // `&mut closure` is a closure too, and a body is spared the difference.
  const closures = inputs.flatMap((input, i) =>
    predicates.some(({ self, bound }) => self === input && isClosureTrait(bound.trait)) ? [i] : [],
  );
  const isByValue = remembering((i: number) => !!machine.glue(machine.concrete(inputs[i], types)));
  const keeps = once(() =>
    mentions(output, (part) =>
      mayHold(
        part,
        closures.map((i) => inputs[i]),
      ),
    ),
  );
  const dropOwned = (owned: readonly Value[]) => {
    // Rust's folds drop their closures before the items that are left, and burn-ref's after them.
    if (isFoldPanicking() && declared.owner?.kind === "trait" && hasOwnDrop(machine))
      unsupported("the order of drops after this panic");
    dropEach(owned.toReversed(), dropClosure);
  };
  return (...args) => {
    let owned: Value[] | undefined;
    for (const i of closures) {
      if (ownsAny(args[i]) && isByValue(i)) (owned ??= []).push(args[i]);
      args[i] = pointee(args[i]);
    }
    if (isWatched()) for (const arg of args) touchArgument(arg, declared.name === "clone");
    const result = owned
      ? droppingClosures(
          () => dropOwned(owned),
          keeps(),
          () => callWith(run, args, call) ?? unit,
        )
      : (callWith(run, args, call) ?? unit);
    if (result instanceof Iter)
      result.holdsState ||= args.some((arg) =>
        arg instanceof Iter ? arg.holdsState : ownsState(arg),
      );
    return result;
  };
}

/** To spread arguments before another is slow, so the usual counts are written out. */
function callWith(run: (...args: unknown[]) => Value | undefined, args: Value[], call: Call) {
  if (args.length === 1) return run(args[0], call);
  return args.length === 2 ? run(args[0], args[1], call) : run(...args, call);
}

/** Whether a part of a declared result may hold a closure of one of these types. */
function mayHold(part: Type, closures: readonly Type[]): boolean {
  const isLazy = part.kind === "dynamic" || nameOf(part) === "std::iter::Iter";
  return isLazy || closures.includes(part) || !!dataOf(part)?.options.drops;
}

function droppingClosures(drop: () => void, areKept: boolean, run: () => Value): Value {
  if (!areKept) return thenDrop(run, drop);
  const result = run();
  return result instanceof Native ? alsoDropping(result, drop) : result;
}

/** A body that reads a variable says so itself. */
function touchArgument(argument: Value, isCloned: boolean): void {
  const value = pointee(argument instanceof Slot ? argument.peek() : argument);
  if (value instanceof Native && !(isCloned && value.clonesUnseen)) value.touch();
}

export function namedTypesCall(machine: Machine, types: ReadonlyMap<string, Type>): Call {
  const scope = machine.program.tables.nested();
  for (const [name, type] of types) scope.define("type", name, { kind: "type", type: () => type });
  return callIn(scope, new Map(), machine);
}

function callIn(scope: Scope, types: Substitution, machine: Machine): Call {
  return {
    run: machine.run,
    machine,
    type: remembering((text) => {
      const type = machine.concrete(lowerType(parseEntry("type", text), { scope }), types);
      if (isUnknown(type))
        throw new Unsupported("cannot infer the types here", undefined, [
          "help: add a type annotation",
        ]);
      return type;
    }),
    resolve: remembering((text) => machine.resolve(resolveLibraryPath(text, scope), types)),
    cloner: remembering((type) => cloner(type, machine)),
    dropper: remembering((type) => machine.glue(type)?.drop),
    defaultOf: (type) => defaultOf(type, machine),
  };
}

function remembering<K, V>(compute: (key: K) => V): (key: K) => V {
  const values = new Map<K, V>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as V;
  };
}
