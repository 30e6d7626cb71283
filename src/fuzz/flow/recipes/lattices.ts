/** The lattice operators. */
import type { Dialect } from "../../../flow/dialects.js";
import { map, type Call, type Recipe } from "./recipe.js";

interface Lattice {
  readonly variant: string;
  readonly type: string;
  readonly wrap: Call;
  readonly reveal: Call;
}

const maxType = "Max<u32>";

function max(contents: string): Lattice {
  return {
    variant: "max",
    type: maxType,
    wrap: map("|x: Item| Max::new($v(x.1))"),
    reveal: map(`|m: Max<u32>| ($K{0u32}, $V{m.${contents}})`),
  };
}

function set(contents: string): Lattice {
  return {
    variant: "set",
    type: "SetUnionHashSet<u32>",
    wrap: map("|x: Item| SetUnionHashSet::<u32>::new_from([$v(x.1) % 8])"),
    reveal: map(`|s: SetUnionHashSet<u32>| ($K{0u32}, $V{s.${contents}.len() as u32})`),
  };
}

/** A `Max` with both ends added. The bottom is revealed as 0, and the top as 99. */
function ends(crate: string): Lattice {
  const [top, bot] = [`${crate}::lattices::WithTop`, `${crate}::lattices::WithBot`];
  const type = `${top}<${bot}<${maxType}>>`;
  return {
    variant: "ends",
    type,
    wrap: map(
      `|x: Item| ${top}::new(($v(x.1) < 90).then(|| ${bot}::new(($v(x.1) > 9).then(|| Max::new($v(x.1))))))`,
    ),
    reveal: map(
      `|e: ${type}| ($K{0u32}, $V{e.into_reveal().map_or(99, |b| b.into_reveal().map_or(0, |m| m.into_reveal()))})`,
    ),
  };
}

function recipesOver({ variant, type, wrap, reveal }: Lattice): Recipe[] {
  const base = { variant, before: [wrap], after: reveal };
  const typed = ["_lattice_fold_batch", "lattice_batch", "lattice_merge", "state"];
  return [
    ...typed.map((page) => ({ ...base, page, types: [type] })),
    { ...base, page: "lattice_fold", args: { init: `<${type}>::default` } },
    { ...base, page: "lattice_reduce" },
  ];
}

const maxOfValue = map("|(k, v): Item| (k, Max::new($v(v)))");
const joinOfMax = { types: [maxType, maxType], before: [maxOfValue, maxOfValue] };

const joins: Recipe[] = [
  {
    ...joinOfMax,
    page: "lattice_join",
    after: map("|(k, (a, b)): ($Key, (Max<u32>, Max<u32>))| (k, $V{(a.0 * 5 + b.0) % 100})"),
  },
  {
    ...joinOfMax,
    page: "_lattice_join_fused_join",
    after: map(
      "|row: MapUnionSingletonMap<$Key, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, $V{(row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100}) }",
    ),
  },
];

const stateBy: Recipe = {
  page: "state_by",
  types: [maxType],
  args: { f: "|x: Item| Max::new($v(x.1))", init: "Default::default" },
};

const readMax = map("|(k, _): Item| { let max: Max<u32> = #state; (k, $V{max.into_reveal()}) }");

const sets = "$crate::lattices::set_union";
const singleton = map(`|x: Item| ${sets}::SetUnionSingletonSet::new_from($v(x.1))`);

const bimorphism: Recipe = {
  page: "lattice_bimorphism",
  before: [singleton, singleton],
  merge: { page: "state", types: [`${sets}::SetUnionBTreeSet<u32>`] },
  args: {
    f: `${sets}::CartesianProductBimorphism::<std::collections::BTreeSet<_>>::default()`,
    lhs: "#state",
    rhs: "#state",
  },
  after: {
    page: "flat_map",
    args: {
      f: `|s: ${sets}::SetUnionBTreeSet<(u32, u32)>| s.into_reveal().into_iter().map(|(a, b)| ($K{a % 100}, $V{b % 100}))`,
    },
  },
};

export function latticeRecipes(dialect: Dialect): Recipe[] {
  const isBook = dialect.bookLibrary;
  const contents = isBook ? "0" : "into_reveal()";
  return [
    ...[max(contents), set(contents), ...(isBook ? [] : [ends(dialect.crate)])].flatMap(
      recipesOver,
    ),
    ...joins,
    bimorphism,
    // Where `[state]` is an output too, one adapter must fit both.
    dialect.handoffs
      ? {
          ...stateBy,
          before: [max(contents).wrap],
          args: { f: "|m: Max<u32>| m", init: "Default::default" },
          after: max(contents).reveal,
        }
      : stateBy,
    { ...stateBy, variant: "read", outputs: [], reader: readMax },
  ];
}
