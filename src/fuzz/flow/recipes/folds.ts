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
  rust: (total, value) => `(${total} + ${value}) % 100`,
};

const digest: Combiner = {
  variant: "digest",
  commutes: false,
  rust: (total, value) => `(${total} * 3 + ${value}) % 100`,
};

export const combiners = [sum, digest];

export const one = "|| 1u32";

export function onValues({ rust }: Combiner): string {
  return `|a: &mut u32, v: u32| *a = ${rust("*a", "v")}`;
}

/** Keeps the greatest key, and combines the values. Hydroflow's closures return their result. */
function onItems({ rust }: Combiner, byValue: boolean): string {
  const result = `(a.0.max(x.0), ${rust("a.1", "x.1")})`;
  return byValue ? `|a: Item, x: Item| ${result}` : `|a: &mut Item, x: Item| *a = ${result}`;
}

const persistOrDelete = map(
  "|x: Item| if x.1 == 1 { Persistence::Delete((x.0, 0)) } else { Persistence::Persist(x) }",
);

const persistOrDeleteKey = map(
  "|(k, v): Item| if v == 1 { PersistenceKeyed::Delete(k) } else { PersistenceKeyed::Persist(k, v) }",
);

const readTotal = map("|(k, v): Item| { let total: Item = #state; (k, (v + total.1) % 100) }");

const readOption = map(
  "|x: Item| { let total: Option<Item> = #state; (x.0, total.unwrap_or(x).1) }",
);

const readLength = map("|(k, _): Item| (k, #state.len() as u32 % 100)");

function foldsWith(combiner: Combiner, byValue: boolean): Recipe[] {
  const { variant, commutes } = combiner;
  const init = byValue ? "(0u32, 1u32)" : "|| (0u32, 1u32)";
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

export function foldRecipes(dialect: Dialect): Recipe[] {
  const byValue = foldsByValue(dialect);
  const mutableKeyed = { mutable: true, before: [persistOrDeleteKey] };
  return [
    ...combiners.flatMap((combiner) => foldsWith(combiner, byValue)),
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
