/** Finds the body behind a call of a trait's member, now that the types are concrete. */
import { Unsupported } from "../../base/errors.js";
import { Erased, restored, typeBehind } from "../runtime/erased.js";
import { Iter } from "../runtime/iterator.js";
import {
  Char,
  Data,
  Float32,
  Place,
  Sequence,
  type Callable,
  type Value,
} from "../runtime/value.js";
import { areHeldAlike, delegateOf, isComparison, isStructural } from "../types/builtin.js";
import {
  dataType,
  type DataDefinition,
  type FunctionDefinition,
  type ImplDefinition,
  type TraitDefinition,
} from "../types/definitions.js";
import {
  bind,
  snapshot,
  substitute,
  traitTypes,
  withSupertraits,
  type Substitution,
} from "../types/substitution.js";
import {
  argsOf,
  known,
  nameOf,
  referenceTo,
  showBound,
  showType,
  type Predicate,
  type Type,
} from "../types/type.js";
import { sortOf } from "../types/unifier.js";
import type { Machine } from "./machine.js";

export function dispatch(
  member: FunctionDefinition,
  trait: TraitDefinition,
  types: Substitution,
  machine: Machine,
): Callable {
  const [self, ...args] = [trait.self, ...trait.parameters].map((type) => substitute(type, types));
  const predicate = { self, bound: { trait, args, bindings: [] } };
  const evidence = machine.solver.select(predicate);
  if (typeof evidence !== "string" && evidence.kind === "impl")
    return viaImpl(evidence.impl, predicate, member, types, machine);
  if (known(self).kind === "dynamic" && member.takesSelf)
    return byReceiver(member, predicate, types, machine);

  if (isComparison(trait) && !areHeldAlike(self, args[0]))
    return betweenTargets(member, predicate, machine);

  const byValue = evidence === "no" ? isStructural(trait) : evidence !== "maybe";
  if (member.body && (byValue || delegateOf(self, trait)))
    return machine.instantiate(member, types);
  throw unknownImpl(predicate);
}

function unknownImpl({ self, bound }: Predicate): Unsupported {
  return new Unsupported(`no \`${showBound(bound)}\` is known for \`${showType(self)}\``);
}

/** Unlike types are compared only by an impl, which two shared references pass on. */
function betweenTargets(member: FunctionDefinition, predicate: Predicate, machine: Machine) {
  const { self, bound } = predicate;
  const operands = [self, ...bound.args];
  if (!operands.every((type) => nameOf(type) === "&")) throw unknownImpl(predicate);
  const [left, ...args] = operands.map((type) => argsOf(type)[0]);
  return machine.functionOf(member, traitTypes({ self: left, bound: { ...bound, args } }));
}

/** A method that the program wrote for one of its types, with the trait's default arguments. */
export function handWritten(
  self: Type,
  traitName: string,
  name: string,
  machine: Machine,
): Callable | undefined {
  const { catalogue } = machine.program;
  const trait = catalogue.traits.find((it) => it.name === traitName && !it.own);
  const member = trait?.members.get(name);
  if (!trait || !member || !catalogue.implsOf(trait).some((impl) => impl.own)) return undefined;

  // A shared reference and a box are held as their target is, so an impl for any may be meant.
  const box = machine.program.tables.lookup("type", "Box") as DataDefinition;
  const found = [self, referenceTo(self), dataType(box, [self])].flatMap((type) => {
    const args = traitArguments(trait, type, machine);
    const predicate = { self: type, bound: { trait, args, bindings: [] } };
    const evidence = machine.solver.select(predicate);
    const impl =
      typeof evidence !== "string" && evidence.kind === "impl" ? evidence.impl : undefined;
    return impl?.own && impl.members.has(name)
      ? [() => viaImpl(impl, predicate, member, traitTypes(predicate), machine)]
      : [];
  });
  if (found.length > 1)
    throw new Unsupported(
      `\`${traitName}\` for both \`${showType(self)}\` and a pointer to it is not supported here`,
    );
  return found[0]?.();
}

function viaImpl(
  impl: ImplDefinition,
  predicate: Predicate,
  member: FunctionDefinition,
  types: Substitution,
  machine: Machine,
): Callable {
  const definition = impl.members.get(member.name);
  if (!definition) {
    if (!member.body)
      throw new Unsupported(
        `\`${member.name}\` is not supported for \`${showType(predicate.self)}\``,
      );
    return machine.instantiate(member, types);
  }
  const consequences = machine.solver.confirm(predicate, { kind: "impl", impl });
  machine.solver.proveAll(consequences?.predicates ?? []);
  const implTypes = [...(consequences?.types ?? [])].map(
    ([name, type]) => [name, snapshot(type)] as const,
  );
  if (!impl.own) return machine.instantiate(definition, new Map([...types, ...implTypes]), member);
  const methodTypes = member.signature().parameters.map((type) => types.get(type) ?? type);
  return machine.instantiate(
    definition,
    new Map([...implTypes, ...bind(definition.signature().parameters, methodTypes)]),
  );
}

/** `dyn Trait` and `impl Trait` hide a type, so the receiver itself must tell it. */
function byReceiver(
  member: FunctionDefinition,
  predicate: Predicate,
  types: Substitution,
  machine: Machine,
): Callable {
  const { trait } = predicate.bound;
  const chosen = new Map<unknown, Callable>();
  const choose = (receiver: Value): Callable => {
    const self = typeBehind(receiver) ?? guessType(receiver, predicate, member, machine);
    if (self) return machine.functionOf(member, new Map([...types, [trait.self, self]]));
    if (member.body && !trait.own) return machine.instantiate(member, types);
    throw new Unsupported(`cannot tell which \`${trait.name}\` this value has`);
  };
  return (...args) => {
    let receiver = args[0];
    while (receiver instanceof Place) receiver = receiver.get();
    if (receiver instanceof Erased) return choose(receiver)(...args.with(0, restored(args[0])));
    const kind =
      receiver instanceof Data ? (receiver.own ?? receiver.variant.owner) : receiver.constructor;
    const callable = chosen.get(kind) ?? choose(receiver);
    chosen.set(kind, callable);
    return callable(...args);
  };
}

/** The type of the one impl that could be for a value of a library type. */
function guessType(
  value: Value,
  { self, bound }: Predicate,
  member: FunctionDefinition,
  machine: Machine,
): Type | undefined {
  const { solver, program } = machine;
  const candidates = program.catalogue
    .implsOf(bound.trait)
    .filter((impl) => couldHold(impl.header().self, value));
  if (candidates.length !== 1 || (!bound.trait.own && !candidates[0].members.has(member.name)))
    return undefined;
  const header = candidates[0].header();
  const type = substitute(header.self, bind(header.parameters));
  const hidden = known(self);
  const bounds = hidden.kind === "dynamic" ? hidden.bounds : [];
  solver.proveAll(
    bounds
      .flatMap((it) => withSupertraits({ self: type, bound: it }))
      .filter((it) => it.bound.trait === bound.trait),
  );
  return snapshot(type);
}

function couldHold(type: Type, value: Value): boolean {
  const head = known(type);
  if (head.kind !== "named") return false;
  if (head.name === "&") return couldHold(head.args[0], value);
  if (typeof value === "bigint") return sortOf(head) === "integer";
  return constructorsOf(value).includes(nameOf(head) ?? "");
}

function constructorsOf(value: Value): readonly string[] {
  if (typeof value === "string") return ["str", "std::string::String"];
  if (typeof value === "number") return ["f64"];
  if (typeof value === "boolean") return ["bool"];
  if (typeof value === "function") return ["fn"];
  if (value instanceof Data) return [value.variant.owner];
  if (value instanceof Char) return ["char"];
  if (value instanceof Float32) return ["f32"];
  if (value instanceof Iter) return ["std::iter::Iter"];
  if (value instanceof Sequence) return ["[]", "[;]", "std::vec::Vec"];
  return "args" in (value as object) ? ["()"] : [];
}

/** A comparison's argument is the type itself. That of `RangeBounds` is whatever an impl is for. */
function traitArguments(trait: TraitDefinition, self: Type, { program, solver }: Machine): Type[] {
  if (trait.name !== "RangeBounds") return trait.parameters.map(() => self);
  const written = program.catalogue
    .implsOf(trait)
    .flatMap((impl) => (impl.own ? (impl.header().bound?.args ?? []) : []));
  const fits = (arg: Type) =>
    typeof solver.select({ self, bound: { trait, args: [arg], bindings: [] } }) !== "string";
  return [[...argsOf(self), ...written].find(fits) ?? self];
}
