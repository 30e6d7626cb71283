/** What one program is made of. Each draws its own, so that rare features meet. */
import { Compound, tuple, type Term } from "../../datalog/term.js";
import { rulesVocabulary } from "../../oracle/features/rules.js";
import { allows, type Selection } from "../../oracle/features/selection.js";
import type { Random } from "../random.js";

/** Ways of writing rules that no selection names, each with the percentage of programs that have it. */
const habits = {
  /** `p(X,3)`, in a body or a head. */
  constants: 60,
  /** `p(X,X)`. */
  repeats: 60,
  /** Literals that change nothing, and atoms that share no variable with the rest. */
  slack: 35,
  /** Rules with no positive atom. */
  groundless: 30,
  /** Relations with no facts, and rules that must derive nothing. */
  emptiness: 25,
  /** Facts of a relation that also has rules. */
  seeds: 30,
  /** One name at two arities, and names that start like a keyword. */
  homonyms: 15,
};

export type Habit = keyof typeof habits;

export interface Mix {
  readonly features: Selection;
  readonly habits: ReadonlySet<Habit>;
  /** Distinct values for facts. The first few are the most used. */
  readonly values: readonly Term[];
  /** How many facts the largest given relation has. */
  readonly rows: number;
  readonly arities: readonly number[];
  /** The most positive atoms in a body. */
  readonly atoms: number;
}

const symbol = (name: string) => new Compound(name, []);

/** Where 8, 16 and 32 bits end, and a square or a single-precision float stops fitting. */
const edges = [127, 255, 32767, 46339, 65535, 2 ** 24, 2 ** 30 - 1, 2 ** 31 - 2];

/** Some look like a value of another kind, and the last two sort the other way round in UTF-16. */
const strings = ["a", "", "1", "A", "a b", "ab", "a,b", 'q"\n', "\\", "%", "é", "～", "😀"];
const symbols = ["a", "b", "ab", "aB", "a_1", "a10", "a9", "nota", "null", "z"];
const compounds = [
  ...[1n, 2n, tuple(1n, 2n)].map((it) => new Compound("f", [it])),
  new Compound("f", [new Compound("f", [1n])]),
  new Compound("f", [1n, 1n]),
  new Compound("g", [0n, 2n]),
  ...[[1n, 2n], [2n, 1n], [0n], []].map((it) => tuple(...it)),
  ...["#inf", "#sup"].map(symbol),
];

export function drawMix(random: Random, selection?: Selection, mostRows = Infinity): Mix {
  const allowed = Object.keys(rulesVocabulary.constructs).filter((it) => allows(selection, it));
  // Whoever selects only a few features wants to see them.
  const share = allowed.length <= 6 ? 85 : random.pick([35, 60, 85]);
  const percentOf = (feature: string) => ({ recursion: 80, show: 15 })[feature] ?? share;
  const features = new Set(allowed.filter((it) => random.chance(percentOf(it))));
  const rows = Math.min(mostRows, drawRows(random));
  return {
    features,
    habits: new Set((Object.keys(habits) as Habit[]).filter((it) => random.chance(habits[it]))),
    values: drawValues(random, features, rows + 1),
    rows,
    arities: [1, 2, 2, ...random.several(0, 3, () => random.pick([0, 0, 1, 3, 3, 4, 5, 8, 17]))],
    atoms: random.pick([2, 3, 3, 4, 6, 9]),
  };
}

/** Most programs can be read at a glance. The rest are at a size where a buffer may turn over. */
function drawRows(random: Random): number {
  if (random.chance(70)) return random.between(5, 14);
  return random.pick([32, 32, 32, 32, 128, 128, 128, 1024]) + random.between(-1, 2);
}

function drawValues(random: Random, features: Selection, count: number): Term[] {
  const some = <T>(all: readonly T[]) => random.shuffled(all).slice(0, random.between(2, 5));
  const edge = random.pick(edges);
  const special: Term[] = [
    ...(random.chance(25) ? some([edge, edge + 1, -edge, -edge - 1, -edge - 2]).map(BigInt) : []),
    ...(features.has("symbol") ? some(symbols).map(symbol) : []),
    ...(features.has("string") ? some(strings) : []),
    ...(features.has("compound") ? some(compounds) : []),
  ];
  const first = random.pick([-3, -1, 0, 0, 1]);
  const kinds = ["symbol", "string"].filter((it) => features.has(it));
  const kind = random.pick(["integer", "integer", ...kinds]);
  const plain = Array.from({ length: count + 4 }, (_, i): Term => {
    if (kind === "integer" || i < 4) return BigInt(first + i);
    return kind === "symbol" ? symbol(`n${i}`) : `n${i}`;
  });
  const few = [...plain.slice(0, 4), ...random.shuffled(special).slice(0, random.between(1, 6))];
  return [...random.shuffled(few), ...plain.slice(4)];
}
