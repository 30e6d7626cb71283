import type { Failure, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";

/** The syntax tree of Rust. Lifetimes are dropped, except as generic arguments. */
type Spanned<T> = Readonly<T> & { readonly span: Span };

/** Keywords are of kind `identifier`. A doc comment is no token. */
export type Token = Spanned<{
  kind: "identifier" | "lifetime" | "literal" | "punctuation" | "fragment";
  text: string;
  /** What a macro's variable matched. A fragment of one token keeps that token's kind. */
  fragment?: Fragment;
  /** It stands where a macro's body has a variable. */
  substituted?: boolean;
  /** Inside a built-in macro's call: expands what is parsed from there. */
  macros?: { expand<T>(tree: T): T };
}>;

export interface Fragment {
  readonly specifier: string;
  readonly tokens: readonly Token[];
  /** What it needs in order to stay in one piece: see fragments.ts. */
  readonly form: "whole" | "negative" | "loose" | "statement" | "let" | "path";
}

export type Identifier = Spanned<{ name: string }>;

/** `#[path tokens]`: for `#[derive(Clone)]` the tokens are `(`, `Clone` and `)`. */
export type Attribute = Spanned<{ path: readonly string[]; tokens: readonly Token[] }>;

/** `tokens` are those between the delimiters, and `inside` is their span. */
export type MacroCall = Spanned<{
  path: Path;
  tokens: readonly Token[];
  inside: Span;
  /** Written `name! { }`, which ends a statement as a block does. */
  braced: boolean;
}>;

/** `<self as trait>::segments` if there is a qualifier. In `::a::b`, the first name is `::a`. */
export type Path = Spanned<{
  qualifier?: { readonly self: TypeSyntax; readonly trait?: Path };
  segments: readonly Segment[];
}>;

/** `Fn(A, B) -> R` arrives as `Fn<(A, B), Output = R>`, and `R` is `()` if it is left out. */
export type Segment = Spanned<{ name: string; args: readonly GenericArgument[] }>;

export type GenericArgument = Spanned<
  | { kind: "lifetime"; name: string }
  | { kind: "type"; type: TypeSyntax }
  | { kind: "const"; value: Expression }
  | { kind: "binding"; name: string; type: TypeSyntax }
  /** `Item: Copy`. */
  | { kind: "constraint"; name: string; bounds: readonly Path[] }
>;

/** Bounds are trait paths. Lifetimes, `?Sized`, `use<..>` and `for<..>` are dropped from them. */
export type TypeSyntax = Spanned<
  | { kind: "path"; path: Path }
  | { kind: "reference"; mutable: boolean; target: TypeSyntax }
  | { kind: "pointer"; target: TypeSyntax }
  | { kind: "tuple"; items: readonly TypeSyntax[] }
  | { kind: "array"; item: TypeSyntax; length: Expression }
  | { kind: "slice"; item: TypeSyntax }
  | { kind: "function"; parameters: readonly TypeSyntax[]; result?: TypeSyntax }
  | { kind: "impl" | "dyn"; bounds: readonly Path[] }
  | { kind: "never" }
  | { kind: "infer" }
  | { kind: "macro"; call: MacroCall }
>;

/** `<T: A>` and `where T: A` both end up in `predicates`. */
export interface Generics {
  readonly parameters: readonly Spanned<{
    name: string;
    default?: TypeSyntax;
    /** The type of a `const N: usize` parameter. */
    constant?: TypeSyntax;
    defaultValue?: Expression;
  }>[];
  readonly predicates: readonly { readonly type: TypeSyntax; readonly bounds: readonly Path[] }[];
}

/** Escapes are decoded. `b'a'` is an integer with the suffix `u8`. */
export type Literal =
  | { readonly kind: "integer"; readonly value: bigint; readonly suffix?: string }
  | { readonly kind: "float"; readonly digits: string; readonly suffix?: string }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "char"; readonly value: string }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "bytes"; readonly value: readonly number[] };

/** A lone name is a `binding`, even if it turns out to name a constant or a variant. */
export type Pattern = Spanned<
  | { kind: "wildcard" }
  | { kind: "rest" }
  | {
      kind: "binding";
      name: string;
      nameSpan?: Span;
      byReference: boolean;
      mutable: boolean;
      inner?: Pattern;
    }
  /** A literal, a negated literal, or a path that is more than a lone name. */
  | { kind: "value"; value: Expression }
  | { kind: "range"; start?: Expression; end?: Expression; inclusive: boolean }
  | { kind: "reference"; mutable: boolean; inner: Pattern }
  | { kind: "tuple"; items: readonly Pattern[] }
  | { kind: "slice"; items: readonly Pattern[] }
  | { kind: "tupleStruct"; path: Path; items: readonly Pattern[] }
  | { kind: "struct"; path: Path; fields: readonly Field<Pattern>[]; rest: boolean }
  | { kind: "or"; alternatives: readonly Pattern[] }
  | { kind: "macro"; call: MacroCall }
>;

/** Shorthand is written out: `Point { x }` has the field `x: x`. Positions are named "0", "1". */
export type Field<T> = Spanned<{ name: string; value: T }>;

export type Arithmetic = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";

export type Expression = Spanned<
  | { kind: "literal"; literal: Literal }
  | { kind: "path"; path: Path }
  /** `_`, on the left of an assignment. */
  | { kind: "underscore" }
  | { kind: "parenthesized"; inner: Expression }
  | { kind: "tuple"; items: readonly Expression[] }
  | { kind: "array"; items: readonly Expression[] }
  | { kind: "repeat"; item: Expression; length: Expression }
  /** The `base` of `Point { x, .. }`, on the left of an assignment, is an `underscore`. */
  | { kind: "struct"; path: Path; fields: readonly Field<Expression>[]; base?: Expression }
  | { kind: "field"; base: Expression; name: string }
  | { kind: "index"; base: Expression; index: Expression }
  | { kind: "call"; callee: Expression; args: readonly Expression[] }
  | { kind: "method"; receiver: Expression; method: Segment; args: readonly Expression[] }
  | { kind: "unary"; operator: "-" | "!" | "*"; operand: Expression }
  | { kind: "borrow"; mutable: boolean; operand: Expression }
  | { kind: "arithmetic"; operator: Arithmetic; left: Expression; right: Expression }
  | { kind: "comparison"; operator: Comparison; left: Expression; right: Expression }
  | { kind: "logical"; operator: "&&" | "||"; left: Expression; right: Expression }
  /** `target = value`, or `target += value` with the operator `+`. */
  | { kind: "assign"; operator?: Arithmetic; target: Expression; value: Expression }
  | { kind: "range"; start?: Expression; end?: Expression; inclusive: boolean }
  | { kind: "cast"; operand: Expression; type: TypeSyntax }
  | { kind: "try"; operand: Expression }
  | { kind: "await"; operand: Expression }
  | {
      kind: "closure";
      move: boolean;
      async: boolean;
      parameters: readonly { readonly pattern: Pattern; readonly type?: TypeSyntax }[];
      result?: TypeSyntax;
      body: Expression;
    }
  | { kind: "block"; label?: string; unsafe: boolean; block: Block }
  | { kind: "async"; move: boolean; block: Block }
  /** `let pattern = value`, in a condition. */
  | { kind: "let"; pattern: Pattern; value: Expression }
  | { kind: "if"; condition: Expression; then: Block; otherwise?: Expression }
  | { kind: "match"; scrutinee: Expression; arms: readonly Arm[] }
  | { kind: "loop"; label?: string; body: Block }
  | { kind: "while"; label?: string; condition: Expression; body: Block }
  | { kind: "for"; label?: string; pattern: Pattern; iterable: Expression; body: Block }
  | { kind: "break"; label?: Identifier; value?: Expression }
  | { kind: "continue"; label?: Identifier }
  | { kind: "return"; value?: Expression }
  /** Code that could not be expanded or decoded. */
  | { kind: "unsupported"; failure: Failure }
  | { kind: "macro"; call: MacroCall }
>;

export type Arm = Spanned<{ pattern: Pattern; guard?: Expression; body: Expression }>;

/** A last expression with no semicolon is the `result`, even a `match` or a `name! { }`. */
export type Block = Spanned<{ statements: readonly Statement[]; result?: Expression }>;

export type Statement = Spanned<
  { attributes: readonly Attribute[] } & (
    | { kind: "let"; pattern: Pattern; type?: TypeSyntax; value?: Expression; otherwise?: Block }
    | { kind: "expression"; expression: Expression; unterminated?: boolean }
    | { kind: "item"; item: Item }
  )
>;

/** `&mut self` is the pattern `self` with the type `&mut Self`. */
export type Parameter = Spanned<{ pattern: Pattern; type: TypeSyntax }>;

export interface Signature {
  readonly name: string;
  readonly generics: Generics;
  readonly parameters: readonly Parameter[];
  readonly result?: TypeSyntax;
  readonly async: boolean;
}

/** `pub` is true. `pub(crate)`, `pub(super)` and `pub(in path)` are the path of their module. */
export type Visibility = boolean | readonly string[];

export interface Fields {
  readonly shape: "unit" | "tuple" | "named";
  readonly fields: readonly (Field<TypeSyntax> & {
    readonly attributes: readonly Attribute[];
    readonly public: Visibility;
  })[];
}

export type VariantSyntax = Spanned<
  Fields & { name: string; attributes: readonly Attribute[]; discriminant?: Expression }
>;

/** One leaf of a `use` tree. `a::{self}` has the path `a`. `name` is `*` for a glob. */
export type Import = Spanned<{ path: readonly string[]; name: string }>;

export type Item = Spanned<
  {
    attributes: readonly Attribute[];
    public: Visibility;
    /** Why it could not be expanded, if it could not. */
    refusal?: Unsupported;
  } & (
    | ({ kind: "function"; body?: Block } & Signature)
    | ({ kind: "struct"; name: string; generics: Generics } & Fields)
    | { kind: "enum"; name: string; generics: Generics; variants: readonly VariantSyntax[] }
    | {
        kind: "alias";
        name: string;
        generics: Generics;
        bounds: readonly Path[];
        type?: TypeSyntax;
      }
    | { kind: "const" | "static"; name: string; type: TypeSyntax; value?: Expression }
    | {
        kind: "trait";
        name: string;
        generics: Generics;
        supertraits: readonly Path[];
        items: readonly Item[];
      }
    | { kind: "impl"; generics: Generics; trait?: Path; self: TypeSyntax; items: readonly Item[] }
    /** `items` is missing in `mod name;`. */
    | { kind: "module"; name: string; items?: readonly Item[] }
    /** `extern crate a as b;` arrives as `use a as b;`. */
    | { kind: "use"; imports: readonly Import[] }
    /** Expansion gives it its `id`. */
    | { kind: "macroRules"; name: string; tokens: readonly Token[]; id?: number }
    | { kind: "macro"; call: MacroCall }
    /** A union, or an `extern` block with its tokens. It is parsed only to be refused by name. */
    | { kind: "unread"; what: string; name?: string; tokens: readonly Token[] }
  )
>;

export type ExpressionOf<K extends Expression["kind"]> = Expression & { readonly kind: K };
export type PatternOf<K extends Pattern["kind"]> = Pattern & { readonly kind: K };
export type ItemOf<K extends Item["kind"]> = Item & { readonly kind: K };

/** What `parse` can be asked for, and the tree that each gives. */
export interface Fragments {
  file: { readonly attributes: readonly Attribute[]; readonly items: readonly Item[] };
  /** The inside of a block. */
  statements: Block;
  expression: Expression;
  /** Expressions between commas, as in `println!` and `vec!`. `name = value` is an `assign`. */
  expressions: readonly Expression[];
  /** `item; length`, as in `vec!`. */
  repeat: ExpressionOf<"repeat">;
  /** `value, pattern if guard`, as in `matches!`. */
  matches: { readonly value: Expression; readonly pattern: Pattern; readonly guard?: Expression };
  pattern: Pattern;
  patterns: readonly Pattern[];
  type: TypeSyntax;
  /** `<'a, T>`, with its brackets. */
  genericArguments: readonly GenericArgument[];
  /** A library entry: `name<T: Bound>(&self, Type, Type) -> Type where ...`. Patterns are `_`. */
  signature: Signature;
  /** A library table's head: `Type where ...` or `Trait for Type where ...`. */
  header: { readonly trait?: Path; readonly self: TypeSyntax; readonly generics: Generics };
}
