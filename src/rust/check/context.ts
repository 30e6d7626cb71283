import { Map as ImmutableMap } from "immutable";
import { Invalid, located, Unsupported, type Failure } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Binding, Capture, CheckedFunction, Label, Node } from "../ir/tree.js";
import type { Configuration } from "../macros/attributes.js";
import { lowerType } from "../types/lower.js";
import type { Scope } from "../types/scope.js";
import type { TypeSyntax, MacroCall, Pattern } from "../syntax/ast.js";
import { keyAtDefinition, keysFor, sharedKey } from "../syntax/hygiene.js";
import type { Catalogue } from "../types/catalogue.js";
import { dataType, type DataDefinition, type FunctionDefinition } from "../types/definitions.js";
import { Inference } from "../types/inference.js";
import type { Predicate, Type } from "../types/type.js";
import type { InnerItems } from "./inner-items.js";

export interface Program {
  readonly macros: ReadonlyMap<string, MacroHandler>;
  readonly patternMacros: ReadonlyMap<string, (call: MacroCall) => Pattern>;
  readonly crateName: string;
  /** The year of its own edition of Rust. See `editionAt`. */
  readonly edition: number;
  /** Whether the program names the lint `overflowing_literals`, and so may have turned it off. */
  readonly wrapsLiterals: boolean;
  readonly configuration: Configuration;
  readonly innerItems: InnerItems;
  readonly catalogue: Catalogue;
  /** The library's names, which the program cannot shadow. */
  readonly tables: Scope;
  checked(definition: FunctionDefinition): CheckedFunction;
  /** With this, the checker steps over what fails. The tree that it gives is then not fit to run. */
  readonly onFault?: (fault: Failure) => void;
}

/**
 * `cx.inference` has `expect(found, wanted, span)`, `current(type)`, `pursue(goal)` for what must
 * wait on a type, and `finally(check)`. A derive needs no handler: `dataOf(type).own.derives`.
 */
export type MacroHandler = (call: MacroCall, cx: Context, hint?: Type) => Typed;

/** What a macro writes keeps the edition of the crate that defines the macro. */
export function editionAt(span: Span | undefined, { program }: Context): number {
  return span?.source.edition ?? program.edition;
}

export interface Typed {
  readonly node: Node;
  readonly type: Type;
  readonly span: Span;
}

/** Where a jump lands, and the type of the value that it brings. */
export interface Target {
  readonly label: Label;
  readonly type: Type;
}

export interface Breakable {
  readonly name?: string;
  readonly exit: Target;
  /** Where `continue` goes. A labelled block has none. */
  readonly next?: Label;
}

interface Enclosure {
  readonly move: boolean;
  readonly captures: Capture[];
}

/** Everything in force at one place in a function. */
export interface Context {
  readonly program: Program;
  readonly inference: Inference;
  /** What is gathered over the whole function. */
  readonly totals: { slots: number };
  readonly scope: Scope;
  readonly locals: ImmutableMap<string, Binding>;
  /** The closures around this place, outermost first. */
  readonly enclosures: readonly Enclosure[];
  /** Innermost first. */
  readonly breakables: readonly Breakable[];
  readonly returns?: Target;
}

export function newContext(
  program: Program,
  scope: Scope,
  assumptions: readonly Predicate[] = [],
): Context {
  const inference = new Inference(program.catalogue, assumptions);
  const totals = { slots: 0 };
  return {
    program,
    inference,
    totals,
    scope,
    locals: ImmutableMap(),
    enclosures: [],
    breakables: [],
  };
}

export function newBinding(type: Type, cx: Context): Binding {
  return { slot: cx.totals.slots++, type, depth: cx.enclosures.length };
}

export function declareLocal(
  name: string,
  type: Type,
  cx: Context,
): { cx: Context; binding: Binding } {
  const binding = newBinding(type, cx);
  const locals = cx.locals.set(name, binding).set(sharedKey(name), binding);
  return { cx: { ...cx, locals }, binding };
}

export function findLocal(name: string, span: Span, { locals }: Context): Binding | undefined {
  const key = keysFor(name, span).find((it) => locals.has(it));
  return key === undefined ? undefined : locals.get(key);
}

/** A macro's body sees the variables and labels of this place, wherever it is called. */
export function withMacroDefined(id: number, cx: Context): Context {
  const isOwn = (key: string) => !key.includes("@");
  const seen = cx.locals.filter((_, key) => isOwn(key)).mapKeys((key) => keyAtDefinition(key, id));
  const labels = cx.breakables.flatMap((it) =>
    it.name && isOwn(it.name) ? [{ ...it, name: keyAtDefinition(it.name, id) }] : [],
  );
  return { ...cx, locals: cx.locals.merge(seen), breakables: [...cx.breakables, ...labels] };
}

/** Enters a closure, or anything else that takes variables with it. */
export function enclose(move: boolean, cx: Context): { cx: Context; captures: readonly Capture[] } {
  const captures: Capture[] = [];
  const enclosures = [...cx.enclosures, { move, captures }];
  return { cx: { ...cx, enclosures, breakables: [], returns: undefined }, captures };
}

/** A use of a variable, which each closure between here and the variable must capture. */
export function useLocal(binding: Binding, cx: Context): Node {
  const captures = cx.enclosures.slice(binding.depth).map(({ move, captures: taken }) => {
    const capture = taken.find((it) => it.binding === binding) ?? { binding, move, written: false };
    if (!taken.includes(capture)) taken.push(capture);
    return capture;
  });
  return { kind: "local", binding, captures };
}

export function returnTarget(cx: Context, span: Span): Target {
  if (!cx.returns) throw new Invalid("there is no function to return from here", span);
  return cx.returns;
}

/** A type that the program writes inside a function. */
export function writtenType(syntax: TypeSyntax, cx: Context): Type {
  return cx.inference.instantiate(lowerType(syntax, cx), new Map(), syntax.span);
}

/** Tells a survey of a failure, so that the caller may go on. Outside a survey, it throws it. */
export function stepOver(thrown: unknown, span: Span, { program }: Context): Node {
  const failure = located(thrown, span);
  if (!program.onFault || !(failure instanceof Invalid || failure instanceof Unsupported))
    throw failure;
  program.onFault(failure);
  return { kind: "failure", failure };
}

/** A type that the language itself refers to, such as `Option`. */
export function libraryData(name: string, cx: Context): DataDefinition {
  const data = cx.program.tables.resolve("type", name.split("::"));
  if (data?.kind !== "data") throw new Error(`the library has no type ${name}`);
  return data;
}

export function libraryType(name: string, cx: Context, ...args: Type[]): Type {
  return dataType(libraryData(name, cx), args);
}
