/** The operators that accumulate, and the `#name` references to their state. */
import type { Dialect } from "../../../flow/dialects.js";
import { foldsByValue } from "../../../flow/operators.js";
import { map, type Call, type Recipe } from "./recipe.js";

/** A way to add a value to an accumulator. */
export interface Combiner {
  readonly variant: string;
  readonly commutes: boolean;
  rust(total: string, value: string): string;
}

const sum: Combiner = {
  variant: "sum",
  commutes: true,
  rust: (total, value) => `$V{($v(${total}) + $v(${value})) % 100}`,
};

const digest: Combiner = {
  variant: "digest",
  commutes: false,
  rust: (total, value) => `$V{($v(${total}) * 3 + $v(${value})) % 100}`,
};

export const combiners = [sum, digest];

export const one = "|| $V{1u32}";

export function onValues({ rust }: Combiner): string {
  return `|a: &mut $Value, v: $Value| *a = ${rust("*a", "v")}`;
}

/** Keeps the greatest key, and combines the values. Hydroflow's closures return their result. */
function onItems({ rust }: Combiner, byValue: boolean): string {
  const result = `(a.0$clone.max(x.0), ${rust("a.1", "x.1")})`;
  return byValue ? `|a: Item, x: Item| ${result}` : `|a: &mut Item, x: Item| *a = ${result}`;
}

const persistOrDelete = map(
  "|x: Item| if $v(x.1) == 1 { Persistence::Delete((x.0, $V{0})) } else { Persistence::Persist(x) }",
);

const persistOrDeleteKey = map(
  "|(k, v): Item| if $v(v) == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) }",
);

const readTotal = map(
  "|(k, v): Item| { let total: Item = #state$clone; (k, $V{($v(v) + $v(total.1)) % 100}) }",
);

const readOption = map(
  "|x: Item| { let total: Option<Item> = #state$clone; (x.0$clone, total.unwrap_or(x).1) }",
);

const readLength = map("|(k, _): Item| (k, $V{#state.len() as u32 % 100})");

function foldsWith(combiner: Combiner, byValue: boolean): Recipe[] {
  const { variant, commutes } = combiner;
  const init = byValue ? "($K{0u32}, $V{1u32})" : "|| ($K{0u32}, $V{1u32})";
  const f = onItems(combiner, byValue);
  const whole = (page: string, reader: Call): Recipe[] => {
    const recipe = { page, variant, commutes, args: { init, f } };
    return [recipe, { ...recipe, variant: `${variant} read`, outputs: [], reader }];
  };
  const keyed = { variant, commutes, args: { init: one, f: onValues(combiner) } };
  return [
    ...["fold", "fold_no_replay"].flatMap((page) => whole(page, readTotal)),
    ...["reduce", "reduce_no_replay"].flatMap((page) => whole(page, readOption)),
    { ...keyed, page: "fold_keyed" },
    { ...keyed, page: "reduce_keyed" },
  ];
}

/** They give the number of their items, and a hash of them in their order. */
function tallies(byValue: boolean): Recipe[] {
  const gives = "(u32, u32)";
  const next = "(a.0 + 1, (a.1 * 31 + $k(x.0) * 100 + $v(x.1)) % 1000003)";
  const args = byValue
    ? { init: "(0u32, 0u32)", f: `|a: ${gives}, x: Item| ${next}` }
    : { init: "|| (0u32, 0u32)", f: `|a: &mut ${gives}, x: Item| *a = ${next}` };
  const tally = { page: "fold", spare: true, gives, args };
  return [
    { ...tally, variant: "tally" },
    { ...tally, variant: "sorted tally", before: [{ page: "sort" }] },
  ];
}

export function foldRecipes(dialect: Dialect): Recipe[] {
  const byValue = foldsByValue(dialect);
  const mutableKeyed = { mutable: true, before: [persistOrDeleteKey] };
  return [
    ...combiners.flatMap((combiner) => foldsWith(combiner, byValue)),
    ...tallies(byValue),
    { page: "persist", variant: "read", reader: readLength },
    { page: "persist_mut", mutable: true, before: [persistOrDelete] },
    { ...mutableKeyed, page: "persist_mut_keyed" },
    {
      ...mutableKeyed,
      page: "fold_keyed",
      variant: "mutable",
      args: { init: one, f: onValues(sum) },
    },
  ];
}
