/** The pages in spec/operators, as the build leaves them. spec/flows.md explains each key. */
import type { Program } from "../datalog/syntax.js";
import compiled from "../generated/operator-pages.js";

export interface Page {
  readonly name: string;
  readonly blocks: readonly Block[];
}

/** A `toml` or `rules` block. It applies if one of its dialects does, and all its conditions. */
export interface Block {
  /** The build has spelled out each range. An empty list stands for every dialect. */
  readonly dialects: readonly string[];
  readonly conditions: readonly string[];
  readonly facts?: Facts;
  readonly rules?: Program;
}

/** The Rust type of a lone port's items, or of each named port's. */
export type PortTypes = string | Readonly<Record<string, string>>;

/** The functions that an aggregator is made of. */
export interface Accumulator {
  readonly step: string;
  readonly init?: string;
  readonly from?: string;
  /** `step` returns the next value, instead of changing it in place. */
  readonly byValue?: boolean;
}

/** What an operator's rules make of the order of one input. See "Saving work" in spec/order.md. */
export type OrderUse =
  "ignored" | "kept" | "distinct" | "shown" | "first" | "counted" | "paired" | "erased" | "read";

export interface Facts {
  readonly names?: readonly string[];
  readonly in?: PortTypes;
  readonly out?: PortTypes;
  readonly inputs?: string;
  readonly outputs?: string;
  readonly routed?: "out";
  readonly router?: "pushers" | "index" | "variant";

  readonly arguments?: readonly string[];
  readonly evaluated?: Readonly<Record<string, "once" | "ahead" | "per call">>;
  readonly types?: readonly string[];
  readonly requiredTypes?: number;
  readonly strategies?: readonly string[];
  readonly bounds?: Readonly<Record<string, string>>;
  readonly functions?: Readonly<Record<string, string>>;
  readonly assumes?: Readonly<Record<string, string>>;
  readonly integers?: readonly string[];
  readonly opens?: string;
  readonly builds?: readonly string[];
  readonly accumulators?: Readonly<Record<string, Accumulator>>;
  readonly singleton?: string;
  readonly handoff?: boolean;
  readonly unwrapped?: boolean;
  readonly iterates?: boolean;
  readonly clones?: boolean;
  readonly idempotent?: boolean;

  readonly persistence?: number;
  readonly default?: "tick" | "static";
  readonly lifetimes?: readonly string[];
  readonly keeps?: readonly string[];
  readonly holds?: readonly string[];
  readonly perIteration?: readonly number[];

  readonly enters?: "with items" | "lazily" | "always";
  readonly splits?: boolean;
  readonly leaves?: boolean;

  readonly waits?: readonly string[];
  readonly delays?: boolean;
  readonly awaits?: "in turn" | "together";
  readonly inTurn?: boolean;
  readonly shuffles?: boolean;
  readonly order?: OrderUse | Readonly<Record<string, OrderUse>>;
}

export const pages = compiled as readonly Page[];
