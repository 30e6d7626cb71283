/** The operators with two inputs. */
import type { Dialect } from "../../../flow/dialects.js";
import { combiners, onValues, one, type Combiner } from "./folds.js";
import { map, type Recipe } from "./recipe.js";

const rowToItem = map("|(k, (a, b)): ($Key, ($Value, $Value))| (k, $V{($v(a) * 5 + $v(b)) % 100})");

const pairToItem = map("|(a, b): (Item, Item)| (a.0, $V{($v(a.1) * 5 + $v(b.1)) % 100})");

const eitherToItem = map(
  "|x: EitherOrBoth<Item, Item>| match x { Both(a, b) => (a.0, b.1), Left(a) => a, Right(b) => ($K{9}, b.1) }",
);

const keyOf = map("|(k, _): Item| k");

function withRepeats(recipe: Recipe): Recipe[] {
  return [recipe, { ...recipe, variant: "multiset", types: ["HalfMultisetJoinState"] }];
}

function fusedJoins(combiner: Combiner, dialect: Dialect): Recipe[] {
  const step = onValues(combiner);
  const make = dialect.fusedByNew ? "::new" : "";
  const lhs = `Fold${make}(${one}, ${step})`;
  const rhs = `Reduce${make}(${step})`;
  return ["join_fused", "join_fused_lhs", "join_fused_rhs"].map((page) => ({
    page,
    variant: combiner.variant,
    commutes: combiner.commutes,
    args: { lhs, rhs },
    after: rowToItem,
  }));
}

export function joinRecipes(dialect: Dialect): Recipe[] {
  const inputs = ["0", "1"];
  return [
    { page: "union", inputs },
    { page: "chain", inputs },
    { page: "chain_first_n", inputs, args: { limit: "3" } },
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
