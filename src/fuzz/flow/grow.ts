/** Grows a flow a step at a time, and keeps a step only if a trial run shows that it does something. */
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Dialect } from "../../flow/dialects.js";
import { featuresOfGraph } from "../../oracle/features/flow.js";
import { allows } from "../../oracle/features/selection.js";
import { FirstChoices } from "../../world/choices.js";
import { defaultSize, noProgram, type GeneratorOptions } from "../generator.js";
import type { Random } from "../random.js";
import { arityOf, type Entry } from "./catalogue.js";
import { circuitOf, type Circuit } from "./circuit.js";
import { hazardsOf, isCostly, isUntold } from "./hazards.js";
import { Draft } from "./moves.js";
import { Palette } from "./palette.js";
import { isPromised, isPromisedButForOrder } from "./promised.js";
import type { FlowSketch, Round } from "./sketch.js";
import { trial, type Printed } from "./trial.js";

/** The percentage of programs in which a costly bug's shape is allowed, if it happens to arise. */
const hazardous = 20;
const attempts = 4;
const mostStarts = 200;

export interface Growth extends GeneratorOptions {
  /** Keeps a step even if what it prints rests on an open order. */
  readonly allowsOpen?: boolean;
  /** The pages of the operators that half of all moves add. */
  readonly favoured?: readonly string[];
}

interface Caution extends Growth {
  readonly avoidCostly?: boolean;
}

export function generateFlow(random: Random, dialect: Dialect, options: Growth = {}): FlowSketch {
  const { size = defaultSize, selection } = options;
  const palette = new Palette(dialect, selection);
  for (let start = 0; start < mostStarts; start++) {
    const caution = { ...options, avoidCostly: !random.chance(hazardous) };
    const empty = { dialect: dialect.name, steps: [], rounds: roundsOf(random) };
    const seed = new Draft(random, palette, empty);
    seed.source();
    let { sketch } = seed;
    for (let moves = random.between(Math.ceil(size / 2), size); moves > 0; moves--) {
      const move = pickMove(random, palette, options);
      sketch = grown(() => new Draft(random, palette, sketch), move, caution) ?? sketch;
    }
    // Every move may have failed, on a source that is sent nothing.
    if (sketch !== seed.sketch) return sketch;
  }
  throw noProgram();
}

/** What a sketch prints, unless it is no fair test of an engine. */
export function vet(
  sketch: FlowSketch,
  { avoid, avoidCostly, excusesKnown, allowsOpen, selection }: Caution = {},
): Printed[] | undefined {
  const circuit = validCircuit(sketch);
  if (!circuit) return undefined;
  const typesOf = (node: number) => circuit.parts[node].call.types ?? [];
  if (selection && !allows(selection, ...featuresOfGraph(circuit.graph, typesOf))) return undefined;
  const isBarred = (hazard: string) =>
    avoid || (avoidCostly && isCostly(hazard)) || (excusesKnown && isUntold(hazard));
  if (hazardsOf(sketch, circuit).some(isBarred)) return undefined;
  if (!allowsOpen) return isPromised(circuit) ? trial(sketch, circuit) : undefined;
  if (!isPromisedButForOrder(circuit.graph)) return undefined;
  return trial(sketch, circuit, undefined, new FirstChoices());
}

type Move = Entry | "cycle" | "iteration";

/** Unless it is favoured, an operator is as likely as any other, however many recipes it has. */
function pickMove(random: Random, palette: Palette, { favoured }: Growth): Move {
  if (palette.hasCycles && random.chance(palette.selection ? 12 : 7)) return "cycle";
  if (palette.hasIterations && random.chance(10)) return "iteration";
  // Among a few operators, a bare source, sink or `tee` would be too many of the moves.
  const working = palette.entries.filter(doesWork);
  const isPicky = palette.selection && working.length > 0 && random.chance(85);
  const entries = isPicky ? working : palette.entries;
  const referring = entries.filter(({ refers }) => refers);
  if (referring.length > 0 && random.chance(15)) return random.pick(referring);
  const pages = [...new Set(entries.map(({ page }) => page))];
  const isFavouring = favoured !== undefined && random.chance(50);
  const page = random.pick(isFavouring ? favoured.filter((it) => pages.includes(it)) : pages);
  return random.pick(entries.filter((entry) => entry.page === page));
}

function doesWork(entry: Entry): boolean {
  return (arityOf(entry).inputs > 0 || !!entry.refers) && !["for_each", "tee"].includes(entry.page);
}

function grown(newDraft: () => Draft, move: Move, caution: Caution): FlowSketch | undefined {
  for (let attempt = 0; attempt < attempts; attempt++) {
    const draft = newDraft();
    if (move === "cycle") draft.closeCycle();
    else if (move === "iteration") draft.iterate();
    else draft.extend(move, attempt >= attempts / 2);
    const larger = withExpectations(draft.sketch, caution);
    const printed = vet(larger, caution) ?? [];
    const newest = larger.steps.length - 1;
    if (printed.some(({ step }) => step === newest || isSilent(move))) return larger;
  }
  return undefined;
}

function isSilent(move: Move): boolean {
  return typeof move !== "string" && (move.page === "null" || arityOf(move).outputs === 0);
}

/** A new `assert_eq` expects what an `identity` in its place would pass on. */
function withExpectations(sketch: FlowSketch, { allowsOpen }: Growth): FlowSketch {
  const { steps } = sketch;
  const newest = steps[steps.length - 1];
  if (newest.recipe !== "assert_eq") return sketch;
  const passing = { ...sketch, steps: steps.with(-1, { ...newest, recipe: "identity" }) };
  const printed = vet(passing, { allowsOpen }) ?? [];
  const items = printed.filter(({ step }) => step === newest.id).map(({ item }) => item);
  return { ...sketch, steps: steps.with(-1, { ...newest, items }) };
}

function roundsOf(random: Random): Round[] {
  const available = random.pick([0, 0, 40, 100]);
  return random.several(2, 4, () => {
    return { sends: [], call: random.chance(available) ? "run_available" : "run_tick" };
  });
}

function validCircuit(sketch: FlowSketch): Circuit | undefined {
  try {
    return circuitOf(sketch);
  } catch (error) {
    if (error instanceof Invalid || error instanceof Unsupported) return undefined;
    throw error;
  }
}
