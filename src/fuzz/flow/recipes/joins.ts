/** The operators with two inputs. */
import type { Dialect } from "../../../flow/dialects.js";
import type { Item } from "../sketch.js";
import { pure, type Argument, type Tagged } from "../twins.js";
import { combiners, onValues, one, type Combiner } from "./folds.js";
import { map, type Recipe } from "./recipe.js";

const rowToItem = map(
  "|(k, (a, b)): (u32, Item)| (k, (a * 5 + b) % 100)",
  ([k, [a, b]]: [number, Item]) => [k, (a * 5 + b) % 100],
);

const mix = ([a, b]: readonly [Item, Item]) => [a[0], (a[1] * 5 + b[1]) % 100];
const pairToItem = map("|(a, b): (Item, Item)| (a.0, (a.1 * 5 + b.1) % 100)", mix);

const eitherToItem = map(
  "|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => (9, b.1) }",
  ({ tag, fields }: Tagged) => {
    const [a, b = a] = fields as readonly Item[];
    return [tag === "Right" ? 9 : a[0], b[1]];
  },
);

const keyOf = map("|(k, _): Item| k", ([k]: Item) => k);

function withRepeats(recipe: Recipe): Recipe[] {
  return [recipe, { ...recipe, variant: "multiset", types: ["HalfMultisetJoinState"] }];
}

function fusedJoins(combiner: Combiner, dialect: Dialect): Recipe[] {
  const { rust, twin } = onValues(combiner);
  const make = dialect.name === "dfir-0.16" ? "::new" : "";
  const lhs: Argument = { rust: `Fold${make}(${one.rust}, ${rust})`, twin };
  const rhs: Argument = { rust: `Reduce${make}(${rust})`, twin };
  return ["join_fused", "join_fused_lhs", "join_fused_rhs"].map((page) => ({
    page,
    variant: combiner.variant,
    commutes: combiner.commutes,
    args: { lhs, rhs },
    functions: { lhs_init: one.twin },
    after: rowToItem,
  }));
}

export function joinRecipes(dialect: Dialect): Recipe[] {
  const inputs = ["0", "1"];
  return [
    { page: "union", inputs },
    { page: "chain", inputs },
    { page: "chain_first_n", inputs, args: { limit: pure("3", () => 3) } },
    ...["difference", "difference_multiset", "defer_signal"].map((page) => ({ page })),
    ...["anti_join", "anti_join_multiset"].map((page) => ({ page, before: [undefined, keyOf] })),
    ...withRepeats({ page: "join", after: rowToItem }),
    ...["join_multiset", "join_multiset_half"].map((page) => ({ page, after: rowToItem })),
    ...combiners.flatMap((combiner) => fusedJoins(combiner, dialect)),
    ...withRepeats({ page: "cross_join", after: pairToItem }),
    ...["cross_join_multiset", "cross_singleton", "zip"].map((page) => ({
      page,
      after: pairToItem,
    })),
    { page: "zip_longest", after: eitherToItem },
  ];
}
