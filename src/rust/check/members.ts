/** Finds which function `value.name(...)` or `Type::name` means. */
import { Failure, Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Node } from "../ir/tree.js";
import { writtenTypes } from "../types/lower.js";
import type { Segment } from "../syntax/ast.js";
import { ownerGenerics, type FunctionDefinition } from "../types/definitions.js";
import { firstOf, refusalOfMismatch, refusalOfUnmet } from "../types/refusals.js";
import { bind, substitute, substituteIn } from "../types/substitution.js";
import { flattenIn } from "../types/traits.js";
import {
  argsOf,
  functionType,
  isUnknown,
  known,
  nameOf,
  referenceTo,
  showType,
  withoutReferences,
  type Predicate,
  type Type,
} from "../types/type.js";
import { dereferences } from "./coerce.js";
import { editionAt, type Context, type Typed } from "./context.js";
import { borrowMut, call } from "./nodes.js";
import { marked } from "./ownership/marks.js";

/** A function, and the types for its owner's generics. */
export interface Member {
  readonly definition: FunctionDefinition;
  readonly types: Map<Type, Type>;
}

/** The value that a function or a constant is, with its own generics filled in. */
export function instantiateMember(
  { definition, types }: Member,
  segment: Segment,
  cx: Context,
): Typed {
  const { inference } = cx;
  const { span } = segment;
  const { parameters, predicates, inputs, output } = definition.signature();
  const given = writtenTypes(segment, cx, parameters).map((type) =>
    inference.instantiate(type, new Map(), span),
  );
  const all = new Map([...types, ...bind(parameters, given)]);
  inference.requireAll([...ownerGenerics(definition).predicates, ...predicates], all, span);

  const node: Node = { kind: "function", definition, types: all, span };
  if (definition.form !== "function")
    return { node: call(node, [], span), type: inference.instantiate(output, all, span), span };
  return { node, type: inference.instantiate(functionType(inputs, output), all, span), span };
}

/**
 * Rust's method lookup: at each dereference of the receiver, try it by value, then by `&`, then by
 * `&mut`. Gives nothing while the receiver's type is not known well enough.
 */
export function findMethod(
  receiver: Typed,
  segment: Segment,
  arity: number,
  cx: Context,
): { member: Member; self: Typed } | undefined {
  cx.scope.followImports();
  const search = () => searchMethod(receiver, segment, arity, cx);
  const identify = (found: ReturnType<typeof search>) =>
    found && ([found.member.definition, showType(found.self.type)] as const);
  refusePresumed(() => identify(search()), segment, cx);
  return search();
}

/** The choice of a member must not turn on a trait that a type is only presumed to have. */
function refusePresumed(
  search: () => readonly unknown[] | undefined,
  { name, span }: Segment,
  { inference, program }: Context,
): void {
  const isWritten = ({ owner, body }: FunctionDefinition) =>
    owner?.own && !(body?.kind === "source" && body.span.source.internal);
  if (span.source.internal || !program.catalogue.membersNamed(name).some(isWritten)) return;
  let cautious: ReturnType<typeof search>;
  try {
    cautious = inference.trial(() => inference.withoutPresuming(search));
  } catch (error) {
    // With nothing else to choose, rustc has checked the trait.
    if (!(error instanceof Failure)) throw error;
  }
  if (!cautious || inference.trial(search)?.every((part, i) => part === cautious[i])) return;
  throw new Unsupported(`cannot tell which \`${name}\` is meant`, span, [
    "note: that depends on a closure's traits, or on `Send`, `Sync` or `Unpin`",
  ]);
}

function searchMethod(
  receiver: Typed,
  segment: Segment,
  arity: number,
  cx: Context,
): { member: Member; self: Typed } | undefined {
  const { name, span } = segment;
  const count = () => cx.program.catalogue.membersNamed(name).length;
  const before = count();
  for (const candidates of candidateLists(
    name,
    cx,
    (it) => it.takesSelf && isVisible(it, span, cx),
  )) {
    for (const step of dereferences(receiver, cx)) {
      if (isUnknown(step.type)) return undefined;
      // A `Deref` or a supertrait may have led into a crate that was not open yet.
      if (known(step.type).kind !== "named") cx.inference.givenOf(step.type);
      if (count() > before) return searchMethod(receiver, segment, arity, cx);
      // A slice or a `str` cannot be passed by value, so a blanket `into` takes a reference to it.
      const isSlice = ["[]", "str"].includes(nameOf(step.type) ?? "");
      const isLent = isSlice || (name === "into_iter" && isIteratedInPlace(step.type, span, cx));
      for (const form of isLent ? ["&", "&mut"] : ["value", "&", "&mut"]) {
        const type = form === "value" ? step.type : referenceTo(step.type, form === "&mut");
        const member = choose(candidates, (it) => it.signature().inputs[0], type, cx, arity + 1);
        if (member)
          return {
            member,
            self: {
              node:
                form === "&mut"
                  ? borrowMut(step.node)
                  : form === "&"
                    ? marked("borrow", step.node)
                    : step.node,
              type,
              span,
            },
          };
      }
    }
  }
  if (withoutReferences(receiver.type).kind === "variable") return undefined;
  throw (
    refusalOfMethod(withoutReferences(receiver.type), name, span, cx) ??
    new Unsupported(`no method \`${name}\` is known for \`${showType(receiver.type)}\``, span)
  );
}

/** `.into_iter()` gives references into an array before 2021, and into a `Box<[T]>` before 2024. */
function isIteratedInPlace(type: Type, span: Span, cx: Context): boolean {
  if (span.source.internal) return false;
  if (nameOf(type) === "[;]") return editionAt(span, cx) < 2021;
  const isBoxedSlice = nameOf(type) === "std::boxed::Box" && nameOf(argsOf(type)[0]) === "[]";
  return isBoxedSlice && editionAt(span, cx) < 2024;
}

/** The receiver's type has such a method, but only with other markers. */
function refusalOfMethod(type: Type, name: string, span: Span, cx: Context): Invalid | undefined {
  const { inference } = cx;
  const siblings = cx.program.catalogue
    .membersNamed(name)
    .filter(
      (it) =>
        it.owner?.kind === "impl" && isVisible(it, span, cx) && nameOf(selfOf(it)) === nameOf(type),
    );
  const refusal = firstOf(siblings, (definition) =>
    inference.probe(() => {
      const { parameters, predicates } = ownerGenerics(definition);
      const types = bind(parameters);
      const self = substitute(selfOf(definition), types);
      if (!inference.unify(self, type)) return refusalOfMismatch(type, self, inference, span);
      const unmet = predicates
        .map((it) => substituteIn(it, types))
        .filter((it) => inference.holds(flattenIn(it, [])) === "no");
      return firstOf(unmet, (it) => refusalOfUnmet(it, inference, span));
    }),
  );
  return (
    refusal &&
    new Invalid(`\`${name}\` cannot be used here: ${refusal.message}`, span, refusal.notes)
  );
}

export function findAssociated(self: Type, segment: Segment, cx: Context): Member {
  cx.scope.followImports();
  refusePresumed(() => [searchAssociated(self, segment, cx).definition], segment, cx);
  return searchAssociated(self, segment, cx);
}

function searchAssociated(self: Type, { name, span }: Segment, cx: Context): Member {
  for (const candidates of candidateLists(name, cx, (it) => isVisible(it, span, cx))) {
    const member = choose(candidates, selfOf, cx.inference.current(self), cx);
    if (member) return member;
  }
  throw new Unsupported(`no \`${name}\` is known for \`${showType(self)}\``, span);
}

/** A library's private method must not shadow one that the program adds with a trait. */
function isVisible(member: FunctionDefinition, from: Span, cx: Context): boolean {
  if (from.source.internal) return true;
  return member.isForOwnCrate ? cx.scope.isEnclosed : !member.isInternal;
}

function selfOf({ owner }: FunctionDefinition): Type {
  if (!owner) throw new Error("a member has an owner");
  return owner.kind === "impl" ? owner.header().self : owner.self;
}

/**
 * The members that are in scope and not private, and then all. The second list finds the methods of a trait that is known
 * only through a bound, or that a crate's prelude brings under another path.
 */
function candidateLists(
  name: string,
  cx: Context,
  test: (member: FunctionDefinition) => boolean,
): FunctionDefinition[][] {
  const all = cx.program.catalogue.membersNamed(name).filter(test);
  const visible = all.filter(({ owner, isVisibleIn }) =>
    owner?.kind === "trait"
      ? cx.scope.sees(owner) || cx.inference.assumes(owner)
      : (isVisibleIn?.(cx.scope) ?? true),
  );
  return visible.length === all.length ? [all] : [visible, all];
}

/** A type's own members come before those of its traits. */
function choose(
  candidates: readonly FunctionDefinition[],
  key: (member: FunctionDefinition) => Type,
  type: Type,
  cx: Context,
  arity?: number,
): Member | undefined {
  const { inference } = cx;
  const fit = (definition: FunctionDefinition): Member | undefined => {
    const { parameters, predicates } = ownerGenerics(definition);
    const types = bind(parameters);
    if (!inference.unify(substitute(key(definition), types), type)) return undefined;
    const conditions: Predicate[] = [];
    for (const predicate of predicates)
      conditions.push(flattenIn(substituteIn(predicate, types), conditions));
    return conditions.every((it) => inference.holds(it) !== "no")
      ? { definition, types }
      : undefined;
  };
  const fitting = candidates.filter((it) => mayBeFor(it, type) && inference.probe(() => fit(it)));
  const named = fitting.filter(({ owner }) => owner?.kind === "impl");
  // A library may take two releases' forms of a method, which differ in how many arguments they have.
  const callable = named.filter((it) => it.signature().inputs.length === arity);
  const inherent = callable.length > 0 ? callable : named;
  if (inherent.length > 1 && inherent.every(({ owner }) => owner?.own))
    throw ambiguity(inherent[0], type);
  const best =
    inherent[0] ?? fitting.find((it) => isBoundOn(type, it, cx)) ?? amongTraits(fitting, type, cx);
  return best && fit(best);
}

/** A quick test. A receiver is the impl's type, or that type in pointers such as `Pin<&mut Self>`. */
export function mayBeFor({ owner }: FunctionDefinition, type: Type): boolean {
  const wanted = owner?.kind === "impl" ? owner.selfName : undefined;
  if (wanted === undefined) return true;
  for (let inner = type; ; inner = argsOf(inner)[0]) {
    const name = nameOf(inner);
    if (name === undefined || name === wanted) return true;
    if (!receiverPointers.has(name)) return false;
  }
}

const receiverPointers = new Set([
  ...["&", "&mut"],
  ...["std::boxed::Box", "std::rc::Rc", "std::sync::Arc", "std::pin::Pin"],
]);

function amongTraits(members: readonly FunctionDefinition[], type: Type, { scope }: Context) {
  if (members.length < 2) return members.at(0);
  const seen = members.filter(({ owner }) => owner?.kind === "trait" && scope.sees(owner));
  const own = (seen.length > 0 ? seen : members).filter(({ owner }) => owner?.own);
  if (seen.length === 0 && own.length > 1) throw ambiguity(own[0], type);
  return own[0] ?? seen[0] ?? members[0];
}

function ambiguity({ name }: FunctionDefinition, type: Type): Unsupported {
  return new Unsupported(`cannot tell which \`${name}\` is meant for \`${showType(type)}\``);
}

/** The methods of a `dyn Trait` or of a generic's bounds count as the type's own. */
function isBoundOn(type: Type, { owner }: FunctionDefinition, cx: Context): boolean {
  const self = withoutReferences(type);
  return cx.inference
    .givenOf(self)
    .some((given) => given.bound.trait === owner && known(given.self) === self);
}
