/** The relations that a program is given. */
import { showTerm } from "../../datalog/print.js";
import type { Term } from "../../datalog/term.js";
import type { Random } from "../random.js";
import type { Mix } from "./mix.js";
import type { Row, Table } from "./model.js";

/** Keeps a walk along a graph short enough for an engine that starts afresh in each round. */
const longestPath = 130;

/** Each gives the edge numbered `i` of `n`. A walk from node 0 takes many rounds in most of them. */
const graphs: Record<string, (i: number, n: number, random: Random) => [number, number]> = {
  chain: (i) => [i, i + 1],
  ring: (i, n) => [i, i + 1 === n ? 0 : i + 1],
  lasso: (i, n, random) => [i, i + 1 === n ? random.between(1, i) : i + 1],
  braid: (i, _, random) => [Math.max(0, i - random.between(0, 2)), i + 1],
  detours: (i, n, random) => {
    const nodes = Math.ceil(n * 0.7);
    return i < nodes ? [i, i + 1] : [random.between(0, nodes), random.between(0, nodes)];
  },
  tree: (i) => [i >> 1, i + 1],
  bush: (i) => [i >> 5, i + 1],
  star: (i) => [0, i + 1],
};

export function givenTables(random: Random, mix: Mix): Table[] {
  const small = () => random.between(3, Math.min(mix.rows, 9));
  const tables = random.several(1, 3, (i) => {
    const rows = i === 0 && random.chance(40) ? mix.rows : small();
    return scattered(random, mix, `e${i}`, rows);
  });
  return [
    graph(random, mix, "edge", mix.rows),
    ...(random.chance(50) ? [graph(random, mix, "link", small() + 3)] : []),
    ...tables,
    ...(mix.habits.has("emptiness")
      ? [{ name: "empty", arity: random.pick(mix.arities), rows: [] }]
      : []),
  ];
}

function graph(random: Random, { values }: Mix, name: string, size: number): Table {
  const shapes = size > longestPath ? ["tree", "bush", "bush", "star"] : Object.keys(graphs);
  const edgeAt = graphs[random.pick(shapes)];
  const rows = Array.from({ length: size }, (_, i) =>
    edgeAt(i, size, random).map((node) => values[node % values.length]),
  );
  return { name, arity: 2, rows: distinct(rows) };
}

/** One column tells many rows apart. The others have few values, so that they join and repeat. */
function scattered(random: Random, { values, arities }: Mix, name: string, size: number): Table {
  const arity = random.pick(arities);
  const key = size > 9 ? random.between(0, Math.max(0, arity - 1)) : -1;
  const variety = random.between(arity > 2 ? 2 : 4, 7);
  const rows = Array.from({ length: size }, (_, i) =>
    Array.from(
      { length: arity },
      (_, column): Term => values[column === key ? i : random.between(0, variety - 1)],
    ),
  );
  return { name, arity, rows: distinct(rows) };
}

function distinct(rows: readonly Row[]): Row[] {
  return [...new Map(rows.map((row) => [row.map(showTerm).join(), row])).values()];
}
