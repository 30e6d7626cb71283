/** What a crate that comes with macros, such as a flow engine's, builds on. */
import type { Span } from "../base/source.js";
import type { Context, MacroHandler } from "./check/context.js";
import type { Executor, ExtensionIntrinsic } from "./exec/executable.js";
import type { ExtensionNode, Node } from "./ir/tree.js";
import type { Library } from "./types/declarations.js";
import { declareGenerics, noGenerics } from "./types/generics.js";
import { lowerType } from "./types/lower.js";
import { parseEntry } from "./syntax/entries.js";
import { withImplicit } from "./types/tables.js";
import type { Item, MacroCall, Pattern, TypeSyntax } from "./syntax/ast.js";
import { bind } from "./types/substitution.js";
import type { Predicate, Type } from "./types/type.js";

/** `checkAgainst(expression, type, cx)` checks an expression and coerces it to the type. */
export { check, checkAgainst } from "./check/expressions.js";
/** `declareLocal(name, type, cx)` gives `{ cx, binding }`. Set it with `frame.bind(binding, value)`. */
export { declareLocal, type Context, type MacroHandler, type Typed } from "./check/context.js";
/** `withItems(items, cx)` gives a context in which `use` items are in force. */
export { withItems } from "./check/blocks.js";
/**
 * `enclose(move, cx)` gives `{ cx, captures }`: check in that `cx` as in a closure's body, and at
 * run time evaluate in `frame.capture(captures)`.
 */
export { enclose } from "./check/context.js";
/** An intrinsic may `evaluate(node, frame)` the children of its node. */
export { evaluate } from "./exec/evaluate.js";
/** `frame.run`, `frame.concrete(type)`, and `frame.call(types)` for a library body's `Call`. */
export type { Frame } from "./exec/frame.js";
export type { Node } from "./ir/tree.js";

export type { ExtensionIntrinsic };

/** What every program has: `std`, and the crates that need no dialect. */
export interface StandardLibrary {
  readonly library: Library;
  /** The paths that every module imports. */
  readonly prelude: readonly string[];
  readonly macros: ReadonlyMap<string, Macro>;
  readonly executor: Executor;
}

/** Macros go by the last name of their path. */
export interface Extension {
  readonly standard: StandardLibrary;
  readonly library: Library;
  /** The edition of Rust for a program that no package gives one. It is 2024 by default. */
  readonly edition?: number;
  /** A crate written in Rust. Its functions are checked only when they are called. */
  readonly crate?: {
    readonly name: string;
    /** Modules of it that stand for other crates. */
    readonly companions?: readonly string[];
    readonly items: () => readonly Item[];
  };
  /** The impls that its derives write for an item. */
  readonly derivedImpls?: (item: Item) => readonly Item[];
  readonly macros?: ReadonlyMap<string, Macro>;
  readonly patternMacros?: ReadonlyMap<string, (call: MacroCall) => Pattern>;
  readonly typeMacros?: ReadonlyMap<string, (call: MacroCall) => TypeSyntax>;
}

/** A macro whose meaning the language's own nodes cannot give brings an intrinsic with it. */
export type Macro = MacroHandler & { readonly intrinsic?: ExtensionIntrinsic };

export function withIntrinsic<Data>(
  intrinsic: ExtensionIntrinsic<Data>,
  handler: MacroHandler,
): Macro {
  return Object.assign(handler, { intrinsic });
}

/** A node that `intrinsic` runs. It holds the name alone, so that the tree stays plain data. */
export function extensionNode<Data>(
  { name }: ExtensionIntrinsic<Data>,
  parts: Omit<ExtensionNode<Data>, "kind" | "name">,
): Node {
  return { kind: "extension", name, ...parts };
}

/**
 * A type written as in a library's table, such as `impl FnMut(&mut A, T)`. Each capital letter is
 * the type of that name in `types`, where a new variable is added for one that is missing. Each
 * `impl` is a new variable that must meet its bounds.
 */
export function typeFromText(
  text: string,
  types: Map<string, Type>,
  cx: Context,
  span: Span,
): Type {
  const { tables } = cx.program;
  const generics = withImplicit(noGenerics, text, tables);
  const { scope, parameters } = declareGenerics(generics, tables);
  const hidden = { parameters: [] as Type[], predicates: [] as Predicate[] };
  const type = lowerType(parseEntry("type", text), { scope, hidden });

  const substitution = bind([...parameters, ...hidden.parameters]);
  generics.parameters.forEach(({ name }, i) => {
    const chosen = types.get(name) ?? substitution.get(parameters[i]) ?? parameters[i];
    types.set(name, chosen);
    substitution.set(parameters[i], chosen);
  });
  cx.inference.requireAll(hidden.predicates, substitution, span);
  return cx.inference.instantiate(type, substitution, span);
}
