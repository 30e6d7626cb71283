/** What one program is made of. Each draws its own mix, so that rare features meet. */
import { generatedLimits, type GeneratorOptions } from "../generator.js";
import type { Random } from "../random.js";
import type { Entry } from "./catalogue.js";
import { itemTypes } from "./item-types.js";
import type { Palette } from "./palette.js";
import type { Channel, FlowSketch } from "./sketch.js";

export interface Mix extends Pick<FlowSketch, "types" | "isAsync" | "isOpen"> {
  /** The pages of the operators that half of all moves add. */
  readonly favoured: readonly string[];
  admits(entry: Entry): boolean;
  /** So few are possible that keys match and items repeat. */
  readonly keys: readonly number[];
  readonly values: readonly number[];
  /** In a batch that is written out. */
  readonly mostItems: number;
  readonly mostRounds: number;
  readonly channels: readonly (Channel | undefined)[];
  /** The percentage of senders that are dropped. */
  readonly closing: number;
  readonly hasSecondFlow?: boolean;
  readonly panics?: boolean;
  /** How many items its one large batch has. */
  readonly bulk?: number;
}

/** Small batches of numbers, in one flow that needs no runtime and shares nothing with its host. */
export const plainMix: Mix = {
  favoured: [],
  admits: ({ standIn, awaits }) => !standIn && !awaits,
  keys: [0, 1, 2],
  values: [0, 1, 2, 3, 4],
  mostItems: 3,
  mostRounds: 4,
  channels: [undefined],
  closing: 0,
};

/** What opens an order, and what shows it or carries it on. A page may stand here many times. */
export const openingPages = [
  ...["union", "union", "union", "join", "join", "cross_join", "fold_keyed", "reduce_keyed"],
  ...["inspect", "inspect", "inspect", "enumerate", "scan", "fold", "reduce", "zip"],
  ...["defer_tick", "persist"],
];

/** Most real flows are made of these. */
const everydayPages = [
  ...["join", "join_multiset", "cross_join", "cross_join_multiset", "anti_join", "difference"],
  ...["unique", "fold", "reduce", "fold_keyed", "reduce_keyed", "persist", "enumerate", "sort"],
  ...["union", "defer_tick"],
];

/** The numbers that stand for the ends of an item type, and for each side of its middle. */
const edges = [0, 1, 49, 50, 98, 99];

/** The sizes at which buffers and budgets turn over. The smaller ones are cheaper to run. */
const turnovers = [32, 32, 128, 128, 128, 1024, 1024, 4096, 4096, 4096];
const rareTurnovers = [8192, 65_536];
/** About how many steps and facts each item of a large batch costs. */
const costOfItem = 10;

export function drawMix(random: Random, palette: Palette, options: GeneratorOptions): Mix {
  const { dialect, entries } = palette;
  const isDfir = dialect.crate === "dfir_rs";
  const bulk = random.chance(20) ? bulkOf(random, options) : undefined;
  const chosen = random.pick(entries);
  const isAsync = random.chance(isForRuntime(chosen) ? 90 : bulk ? 3 : 12);
  const isOpen = !bulk && random.chance(15);
  const types = typesOf(random);
  const withEdges = (usual: readonly number[], isTyped: boolean) =>
    random.chance(isTyped ? 70 : 10) ? random.shuffled(edges).slice(0, usual.length) : usual;
  const awaiting = entries.filter(isForRuntime).map(({ page }) => page);
  const favoured = [
    ...random.several(1, 2, () => random.pick(everydayPages)),
    chosen.page,
    ...(isAsync && awaiting.length > 0 ? random.several(2, 2, () => random.pick(awaiting)) : []),
  ];
  return {
    types,
    isAsync,
    isOpen,
    favoured: isOpen ? openingPages : favoured,
    admits: ({ needsRuntime }) => isAsync || !needsRuntime,
    keys: withEdges(plainMix.keys.slice(0, random.pick([2, 3, 3])), !!types?.key),
    values: withEdges(plainMix.values.slice(0, random.pick([3, 5, 5])), !!types?.value),
    mostItems: isOpen || isAsync ? 3 : random.pick([2, 3, 3, 5, 8]),
    mostRounds: !bulk && random.chance(12) ? 9 : 4,
    channels: isDfir && random.chance(25) ? ["bounded", "unsync", undefined] : [undefined],
    closing: random.pick([0, 0, 0, 70]),
    hasSecondFlow: palette.has("source_stream") && random.chance(10),
    panics: !bulk && random.chance(10),
    bulk,
  };
}

function isForRuntime({ awaits, needsRuntime = false }: Entry): boolean {
  return awaits || needsRuntime;
}

function typesOf(random: Random): Mix["types"] {
  if (!random.chance(45)) return undefined;
  const [key, value] = random.several(2, 2, () => random.pick(Object.keys(itemTypes)));
  return random.pick([{ key }, { key }, { value }, { key, value }]);
}

/** At a turnover or just past it, as far as the limits leave room. */
function bulkOf(random: Random, { limits }: GeneratorOptions): number | undefined {
  const { steps = generatedLimits.steps, facts = generatedLimits.facts } = limits ?? {};
  const fitting = (sizes: readonly number[]) =>
    sizes.filter((size) => size * costOfItem <= Math.min(steps, facts));
  const rare = random.chance(5) ? fitting(rareTurnovers) : [];
  const sizes = rare.length > 0 ? rare : fitting(turnovers);
  return sizes.length > 0 ? random.pick(sizes) + random.pick([0, 1, 1, 1, 7]) : undefined;
}
