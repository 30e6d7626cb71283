/**
 * What the checker makes of a function: a small language in which every name is resolved, and
 * every borrow, dereference and trait call that Rust leaves implicit is written out.
 *
 * It is plain data. A node refers to types and definitions, and holds no function of its own.
 */
import type { Failure } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Value } from "../runtime/value.js";
import type { FunctionDefinition, VariantDefinition } from "../types/definitions.js";
import type { Substitution } from "../types/substitution.js";
import type { ClosureKind, Type } from "../types/type.js";
import type { Intrinsic } from "./intrinsics.js";

/** A variable. */
export interface Binding {
  readonly slot: number;
  readonly type: Type;
  /** How many closures it is inside. */
  readonly depth: number;
  /** The patterns that move items out of an array in it, each with the fields that lead to its subject. */
  splits?: readonly (readonly [fields: readonly number[], shape: Shape])[];
}

/** A closure's use of a variable from outside it. */
export interface Capture {
  readonly binding: Binding;
  move: boolean;
  written: boolean;
  /** What the closure holds by value: the variable, or some of its fields. */
  parts?: readonly Part[];
}

export interface Part {
  /** A field, a field of that, and so on. */
  readonly fields: readonly number[];
  readonly type: Type;
  readonly mayDrop: boolean;
}

/** Owns variables and temporaries, and drops them in the reverse of the order that it got them. */
export interface DropScope {
  used: boolean;
}

/** What the checker tells the ownership pass of the node inside a `marked` node. */
export type Mark =
  /** `&body`, and `*body` of a shared reference. Both are held as `body` is. */
  | "borrow"
  | "target"
  /** The `sequence` of a block, and the `if` of a `let`. */
  | "block"
  | "let"
  /** It drops its temporaries at once, as a statement does. */
  | "statement"
  /** It stands inside something larger that has no node, as the items of `vec![a, b]` do. */
  | "inner"
  /** A callee that is known only as `FnOnce`. */
  | "once"
  /** The future of an `async` function or closure. */
  | "async";

/** Somewhere that `break`, `continue` or `return` can jump to. */
export interface Label {
  used: boolean;
}

export type Node = Readonly<
  | { kind: "constant"; value: Value }
  | { kind: "function"; definition: FunctionDefinition; types: Substitution; span?: Span }
  /** The function that makes a struct or a variant from its fields. */
  | { kind: "constructor"; variant: VariantDefinition; type: Type }
  | {
      kind: "closure";
      calling?: ClosureKind;
      captures: readonly Capture[];
      parameters: readonly Shape[];
      body: Node;
    }
  /** A future, which captures variables as a closure does. */
  | { kind: "async"; captures: readonly Capture[]; body: Node }
  /** The value of a const generic, such as the `N` of `[T; N]`. */
  | { kind: "constParameter"; parameter: Type; span: Span }
  | { kind: "intrinsic"; intrinsic: Intrinsic; args: readonly Node[]; span: Span }
  | { kind: "call"; callee: Node; args: readonly Node[]; span: Span }
  /** `fields` are in the order written, each with its position in the struct. */
  | { kind: "struct"; make: Node; fields: readonly (readonly [number, Node])[]; base?: Node }
  | PlaceNode
  | { kind: "borrowMut"; place: Node }
  /** `drops` is the type of the old value, if that may need dropping. */
  | { kind: "assign"; place: Node; value: Node; drops?: Type }
  /** `place += value` on numbers, where Rust evaluates the value first. */
  | { kind: "update"; place: Node; value: Node; operation: Intrinsic; span: Span }
  | { kind: "sequence"; statements: readonly Node[]; result: Node }
  | { kind: "declare"; bindings: readonly Binding[] }
  /** Whether the subject matches. */
  | { kind: "test"; subject: Subject; shape: Shape }
  | { kind: "if"; condition: Node; then: Node; otherwise: Node }
  | { kind: "match"; subject: Subject; arms: readonly Arm[]; span: Span }
  /** Goes round for as long as its body gives true. */
  | { kind: "loop"; body: Node; span: Span }
  | { kind: "for"; iterator: Node; shape: Shape; body: Node; span: Span }
  | { kind: "labelled"; label: Label; body: Node }
  | { kind: "await"; future: Node; span: Span }
  | { kind: "jump"; label: Label; value: Node }
  | OwnershipNode
  /** None is left in a checked function. */
  | { kind: "marked"; mark: Mark; body: Node }
  | ExtensionNode
  /** What could not be built once its types were known. Only a run that comes to it fails. */
  | { kind: "failure"; failure: Failure }
  /** Holds the place of a node that waits for types. None is left in a checked function. */
  | { kind: "pending" }
>;

/** The nodes that can be assigned to and mutably borrowed. A shared borrow needs no node. */
export type PlaceNode = Readonly<
  | { kind: "local"; binding: Binding; captures: readonly Capture[] }
  | { kind: "field"; base: Node; index: number }
  | { kind: "item"; base: Node; index: Node; span: Span }
  /** What a `&mut` points at. */
  | { kind: "deref"; pointer: Node }
  /** `Deref` or `Index`: a call of `read` for its value, and of `write` for its place. */
  | { kind: "overloaded"; base: Node; args: readonly Node[]; read: Node; write: Node; span: Span }
>;

/** The ownership pass adds these, and only for a type that may have something to drop. */
export type OwnershipNode = Readonly<
  /** The scope drops what it owns when `body` ends, jumps out or panics. */
  | { kind: "scope"; scope: DropScope; body: Node }
  /** It does so now. */
  | { kind: "leave"; scope: DropScope }
  /** A place that holds a value until the scope drops it. */
  | { kind: "temporary"; binding: Binding; value: Node; scope: DropScope }
  /** Gives the scope variables that have just been bound, moving them `from` what was matched. */
  | {
      kind: "claim";
      bindings: readonly Binding[];
      scope: DropScope;
      from?: { readonly place: Node; readonly shape: Shape };
    }
  /** The value in a place, which is left with nothing to drop. */
  | { kind: "move"; place: Node; type: Type }
>;

/** A construct that comes with a crate's macro. The crate's intrinsic of that name runs it. */
export interface ExtensionNode<Data = unknown> {
  readonly kind: "extension";
  readonly name: string;
  /** What the intrinsic is given. Each node or shape in it is also listed below. */
  readonly data: Data;
  readonly children: readonly Node[];
  readonly shapes?: readonly Shape[];
  /** The variables that it takes with it, for the children that run later. */
  readonly captures?: readonly Capture[];
}

export type NodeOf<K extends Node["kind"]> = Node & { readonly kind: K };

/** What is matched. It is `borrowed` if a `ref mut` needs its place. */
export interface Subject {
  readonly node: Node;
  readonly borrowed: boolean;
}

export interface Arm {
  readonly shape: Shape;
  readonly guard?: Node;
  readonly body: Node;
}

/** A checked pattern. */
export type Shape = Readonly<
  | { kind: "any" }
  /** A `reference` is written with `ref`, or implied by matching through one. */
  | {
      kind: "bind";
      binding: Binding;
      byPlace: boolean;
      reference?: "written" | "implied";
      inner: Shape;
    }
  | { kind: "equal"; value: Node }
  | { kind: "range"; start?: Node; end?: Node; inclusive: boolean }
  | { kind: "deref"; inner: Shape }
  | { kind: "fields"; variant?: string; fields: readonly (readonly [number, Shape])[] }
  | { kind: "items"; before: readonly Shape[]; rest?: Shape; after: readonly Shape[]; span: Span }
  | { kind: "or"; alternatives: readonly Shape[] }
>;

export interface CheckedFunction {
  readonly parameters: readonly Shape[];
  readonly body: Node;
}
