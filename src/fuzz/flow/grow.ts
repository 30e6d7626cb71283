/** Grows a flow a step at a time, and keeps a step only if a trial run shows that it does something. */
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Dialect } from "../../flow/dialects.js";
import { FirstChoices } from "../../world/choices.js";
import type { Random } from "../random.js";
import { arityOf, catalogueOf, type Entry } from "./catalogue.js";
import { circuitOf, type Circuit } from "./circuit.js";
import { hazardsOf, isCostly, isUntold } from "./hazards.js";
import { Draft } from "./moves.js";
import { isPromised, isPromisedButForOrder } from "./promised.js";
import type { FlowSketch, Round } from "./sketch.js";
import { trial, type Printed } from "./trial.js";

export interface FlowOptions {
  /** Makes no program that could meet one of the engine's known bugs. */
  readonly avoid?: boolean;
  /** Makes no program on which a known bug would not be recognised. */
  readonly excusesKnown?: boolean;
  /** The most operators or cycles to add to the first source. At least half as many are tried. */
  readonly size?: number;
}

export const defaultSize = 6;

/** The percentage of programs in which a costly bug's shape is allowed, if it happens to arise. */
const hazardous = 20;
const attempts = 4;

export interface Growth extends FlowOptions {
  /** Keeps a step even if what it prints rests on an open order. */
  readonly allowsOpen?: boolean;
  /** The pages of the operators that half of all moves add. */
  readonly favoured?: readonly string[];
}

interface Caution extends Growth {
  readonly avoidCostly?: boolean;
}

export function generateFlow(random: Random, dialect: Dialect, options: Growth = {}): FlowSketch {
  const isDaring = random.chance(hazardous);
  const caution = { ...options, avoidCostly: !isDaring };
  const { size = defaultSize } = options;
  if (!Number.isSafeInteger(size) || size < 1) {
    throw new RangeError(`\`size\` must be a whole number above 0, not ${size}`);
  }
  const seed = new Draft(random, { dialect: dialect.name, steps: [], rounds: roundsOf(random) });
  seed.source();
  let { sketch } = seed;
  for (let moves = random.between(Math.ceil(size / 2), size); moves > 0; moves--) {
    sketch = grown(random, sketch, pickMove(random, dialect, options), caution);
  }
  // Every move may have failed, on a source that is sent nothing.
  return sketch === seed.sketch ? generateFlow(random, dialect, options) : sketch;
}

/** What a sketch prints, unless it is no fair test of an engine. */
export function vet(
  sketch: FlowSketch,
  { avoid, avoidCostly, excusesKnown, allowsOpen }: Caution = {},
): Printed[] | undefined {
  const circuit = validCircuit(sketch);
  if (!circuit) return undefined;
  const isBarred = (hazard: string) =>
    avoid || (avoidCostly && isCostly(hazard)) || (excusesKnown && isUntold(hazard));
  if (hazardsOf(sketch, circuit).some(isBarred)) return undefined;
  if (!allowsOpen) return isPromised(circuit) ? trial(sketch, circuit) : undefined;
  if (!isPromisedButForOrder(circuit.graph)) return undefined;
  return trial(sketch, circuit, undefined, new FirstChoices());
}

type Move = Entry | "cycle" | "iteration";

/** Unless it is favoured, an operator is as likely as any other, however many recipes it has. */
function pickMove(random: Random, dialect: Dialect, { favoured }: Growth): Move {
  if (random.chance(7)) return "cycle";
  const { entries, hasLoops } = catalogueOf(dialect);
  if (hasLoops && random.chance(10)) return "iteration";
  const referring = entries.filter(({ refers }) => refers);
  if (referring.length > 0 && random.chance(15)) return random.pick(referring);
  const pages = [...new Set(entries.map(({ page }) => page))];
  const isFavouring = favoured !== undefined && random.chance(50);
  const page = random.pick(isFavouring ? favoured.filter((it) => pages.includes(it)) : pages);
  return random.pick(entries.filter((entry) => entry.page === page));
}

function grown(random: Random, sketch: FlowSketch, move: Move, caution: Caution): FlowSketch {
  for (let attempt = 0; attempt < attempts; attempt++) {
    const draft = new Draft(random, sketch);
    if (move === "cycle") draft.closeCycle();
    else if (move === "iteration") draft.iterate();
    else draft.extend(move, attempt >= attempts / 2);
    const larger = withExpectations(draft.sketch, caution);
    const printed = vet(larger, caution) ?? [];
    const newest = larger.steps.length - 1;
    if (printed.some(({ step }) => step === newest || isSilent(move))) return larger;
  }
  return sketch;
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
