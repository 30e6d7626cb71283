/** The portable form of a case. docs/portable.md defines it. */

export const portableVersion = 1;

export type PortableCase = PortableFlow | PortableRules;

interface Heading {
  readonly portable: typeof portableVersion;
  readonly name: string;
  readonly dialect: string;
  /** All that an engine needs for this case, sorted. */
  readonly features: readonly string[];
}

/** What an engine gives for a case: `ticks` for a flow, and `model` for rules. */
export type PortableResult = FlowResult | RulesResult;

export interface PortableFlow extends Heading {
  readonly kind: "flow";
  /** A node is known by its position here. */
  readonly nodes: readonly PortableNode[];
  /** For each tick, the items of each `source_stream`. */
  readonly ticks: readonly ItemsByNode[];
  /** For each tick, what each sink must get. */
  readonly expected: readonly Readonly<Record<string, Delivery>>[];
}

export interface FlowResult {
  /** For each tick, what each sink got. A sink that got nothing may be left out. */
  readonly ticks: readonly ItemsByNode[];
}

export type Item = number | boolean | string | readonly Item[];
export type ItemsByNode = Readonly<Record<string, readonly Item[]>>;

export interface Delivery {
  readonly order: "sequence" | "bag";
  readonly items: readonly Item[];
}

export interface PortableNode {
  /** The name of its page in spec/operators. */
  readonly op: string;
  readonly inputs: readonly PortableInput[];
  readonly persistence?: readonly ("tick" | "static" | "mutable")[];
  /** Such as `HalfMultisetJoinState`. */
  readonly modes?: readonly string[];
  /** The outputs of a node that routes items by number. */
  readonly routes?: readonly string[];
  /** By their names on the page. */
  readonly args?: Readonly<Record<string, Formula>>;
}

/** An edge from the `output` of `node` to this node's `port`. */
export interface PortableInput {
  readonly port: string;
  readonly node: number;
  readonly output: string;
}

/** An expression of a flow: the name of a form, and then its operands. */
export type Formula =
  | readonly ["const", Item]
  | readonly ["arg" | "state", number]
  | readonly [Operation, ...Formula[]];

export type Operation =
  | "tick"
  | "list"
  | "get"
  | "len"
  | "concat"
  | "range"
  | "repeat"
  | "if"
  | "not"
  | "add"
  | "sub"
  | "mul"
  | "div"
  | "rem"
  | "min"
  | "max"
  | "text"
  | Relation;

export type Relation = "eq" | "ne" | "lt" | "le" | "gt" | "ge";

export interface PortableRules extends Heading {
  readonly kind: "rules";
  readonly facts: Model;
  /** In the order of their strata. */
  readonly rules: readonly PortableRule[];
  /** The relations that are judged, even those that must be empty. */
  readonly show: readonly string[];
  readonly expected: Model;
}

export interface RulesResult {
  /** A relation that is empty may be left out, and one that is not shown is ignored. */
  readonly model: Model;
}

/** The rows of each relation, under a name such as `edge/2`. */
export type Model = Readonly<Record<string, readonly (readonly Ground[])[]>>;

export type Ground = number | string | { readonly name: string; readonly args: readonly Ground[] };

export interface PortableRule {
  readonly stratum: number;
  readonly head: PortableAtom;
  readonly body: readonly PortableLiteral[];
}

export interface PortableAtom {
  readonly relation: string;
  readonly args: readonly PortableTerm[];
}

export type PortableLiteral = Readonly<
  | ({ kind: "atom" | "not" } & PortableAtom)
  | { kind: "compare"; op: Relation; left: PortableTerm; right: PortableTerm }
  | {
      kind: "aggregate";
      op: "count" | "sum" | "sum+" | "min" | "max";
      elements: readonly PortableElement[];
      /** Each says `VALUE op term`. */
      guards: readonly { readonly op: Relation; readonly term: PortableTerm }[];
    }
>;

export interface PortableElement {
  readonly terms: readonly PortableTerm[];
  readonly body: readonly PortableLiteral[];
}

export type PortableTerm =
  | readonly ["const", Ground]
  | readonly ["var", string]
  | readonly ["any"]
  | readonly ["compound", string, ...PortableTerm[]]
  | readonly [TermOperation, ...PortableTerm[]];

export type TermOperation =
  | "add"
  | "sub"
  | "mul"
  | "div"
  | "rem"
  | "pow"
  | "neg"
  | "abs"
  | "bitand"
  | "bitor"
  | "bitxor"
  | "bitnot"
  | "interval";
