/** The lattice operators. A twin holds a `Max` as its number, and a set as a bit for each member. */
import type { Dialect } from "../../../flow/dialects.js";
import type { Item } from "../sketch.js";
import { lifted, merging, pure, type Tagged } from "../twins.js";
import { map, type Call, type Recipe } from "./recipe.js";

interface Lattice {
  readonly variant: string;
  readonly type: string;
  readonly wrap: Call;
  readonly reveal: Call;
  join(a: number, b: number): number;
}

const maxType = "Max<u32>";

function max(contents: string): Lattice {
  return {
    variant: "max",
    type: maxType,
    wrap: map("|x: Item| Max::new(x.1)", ([, v]: Item) => v),
    reveal: map(`|m: Max<u32>| (0u32, m.${contents})`, (m: number) => [0, m]),
    join: Math.max,
  };
}

function set(contents: string): Lattice {
  const size = (bits: number) => bits.toString(2).replaceAll("0", "").length;
  return {
    variant: "set",
    type: "SetUnionHashSet<u32>",
    wrap: map(
      "|x: Item| SetUnionHashSet::<u32>::new_from([x.1 % 8])",
      ([, v]: Item) => 1 << (v % 8),
    ),
    reveal: map(`|s: SetUnionHashSet<u32>| (0u32, s.${contents}.len() as u32)`, (bits: number) => [
      0,
      size(bits),
    ]),
    join: (a, b) => a | b,
  };
}

/** A `Max` with both ends added. Its twin is 0 for the bottom, and 100 for the top. */
function ends(crate: string): Lattice {
  const [top, bot] = [`${crate}::lattices::WithTop`, `${crate}::lattices::WithBot`];
  const type = `${top}<${bot}<${maxType}>>`;
  return {
    variant: "ends",
    type,
    wrap: map(
      `|x: Item| ${top}::new((x.1 < 90).then(|| ${bot}::new((x.1 > 9).then(|| Max::new(x.1)))))`,
      ([, v]: Item) => (v >= 90 ? 100 : v > 9 ? v : 0),
    ),
    reveal: map(
      `|e: ${type}| (0u32, e.into_reveal().map_or(100, |b| b.into_reveal().map_or(0, |m| m.into_reveal())))`,
      (n: number) => [0, n],
    ),
    join: Math.max,
  };
}

/** Twins for the trait methods of every lattice operator's page. */
function methodsOf({ join }: Pick<Lattice, "join">): Recipe["functions"] {
  const [merge, same] = [merging(join), lifted((value: number) => value)];
  const merges = { merge, add: merge, merge_left: merge, merge_right: merge };
  return { ...merges, init: lifted(() => 0), convert: same, from_left: same, from_right: same };
}

function recipesOver(lattice: Lattice): Recipe[] {
  const { variant, type, wrap, reveal } = lattice;
  const base = { variant, before: [wrap], after: reveal, functions: methodsOf(lattice) };
  const typed = ["_lattice_fold_batch", "lattice_batch", "lattice_merge", "state"];
  return [
    ...typed.map((page) => ({ ...base, page, types: [type] })),
    { ...base, page: "lattice_fold", args: { init: pure(`<${type}>::default`, () => 0) } },
    { ...base, page: "lattice_reduce" },
  ];
}

const maxOfValue = map("|(k, v): Item| (k, Max::new(v))", (x: Item) => x);
const onMax = { types: [maxType], functions: methodsOf({ join: Math.max }) };
const joinOfMax = { ...onMax, types: [maxType, maxType], before: [maxOfValue, maxOfValue] };

const joins: Recipe[] = [
  {
    ...joinOfMax,
    page: "lattice_join",
    after: map(
      "|(k, (a, b)): (u32, (Max<u32>, Max<u32>))| (k, (a.0 * 5 + b.0) % 100)",
      ([k, [a, b]]: [number, Item]) => [k, (a * 5 + b) % 100],
    ),
  },
  {
    ...joinOfMax,
    page: "_lattice_join_fused_join",
    after: map(
      "|row: MapUnionSingletonMap<u32, Pair<Max<u32>, Max<u32>>>| { let row = row.into_reveal(); (row.0, (row.1.a.into_reveal() * 5 + row.1.b.into_reveal()) % 100) }",
      ({ fields: [row] }: Tagged) => {
        const [k, pair] = (row as Tagged).fields as [number, Tagged];
        const [a, b] = pair.fields as Item;
        return [k, (a * 5 + b) % 100];
      },
    ),
  },
];

const stateBy: Recipe = {
  ...onMax,
  page: "state_by",
  args: {
    f: pure("|x: Item| Max::new(x.1)", ([, v]: Item) => v),
    init: pure("Default::default", () => 0),
  },
};

const readMax = map(
  "|(k, _): Item| { let max: Max<u32> = #state; (k, max.into_reveal()) }",
  ([k]: Item, max: number) => [k, max],
);

export function latticeRecipes(dialect: Dialect): Recipe[] {
  const isBook = dialect.name === "hydroflow-0.1";
  const contents = isBook ? "0" : "into_reveal()";
  return [
    ...[max(contents), set(contents), ...(isBook ? [] : [ends(dialect.crate)])].flatMap(
      recipesOver,
    ),
    ...joins,
    stateBy,
    { ...stateBy, variant: "read", outputs: [], reader: readMax },
  ];
}
