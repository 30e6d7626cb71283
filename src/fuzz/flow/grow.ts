/** Grows a flow a step at a time, and keeps a step only if a trial run shows that it does something. */
import type { Dialect } from "../../flow/dialects.js";
import { defaultSize, noProgram, type GeneratorOptions } from "../generator.js";
import type { Random } from "../random.js";
import { enlargements } from "./bulk.js";
import { arityOf, type Entry } from "./catalogue.js";
import { bypassed } from "./cuts.js";
import { hasEffect, unseenSlips } from "./effect.js";
import { drawMix, type Mix } from "./mix.js";
import { Draft } from "./moves.js";
import { Palette } from "./palette.js";
import type { FlowSketch, Round } from "./sketch.js";
import { panicking } from "./trial.js";
import { vet, type Caution } from "./vet.js";

/** The percentage of programs in which a costly bug's shape is allowed, if it happens to arise. */
const hazardous = 20;
const attempts = 6;
const mostStarts = 200;

export interface Growth extends GeneratorOptions {
  /** Without it, the program draws its own. */
  readonly mix?: Mix;
}

export function generateFlow(random: Random, dialect: Dialect, options: Growth = {}): FlowSketch {
  const palette = new Palette(dialect, options.selection);
  for (let start = 0; start < mostStarts; start++) {
    const caution = { ...options, avoidCostly: !random.chance(hazardous) };
    const mix = options.mix ?? drawMix(random, palette, options);
    const sketch = new Grower(random, palette, mix, caution).grow();
    if (sketch) return sketch;
  }
  throw noProgram();
}

type Move = Entry | "cycle" | "iteration" | "relay";

class Grower {
  constructor(
    private readonly random: Random,
    private readonly palette: Palette,
    private readonly mix: Mix,
    private readonly caution: Caution,
  ) {}

  grow(): FlowSketch | undefined {
    const { random, palette, mix } = this;
    const { size = defaultSize } = this.caution;
    const { types, isAsync, isOpen } = mix;
    const empty = { dialect: palette.dialect.name, steps: [], rounds: this.rounds() };
    const seed = new Draft(random, palette, mix, { ...empty, types, isAsync, isOpen });
    seed.source();
    let { sketch } = seed;
    const moves = random.between(Math.ceil(size / 2), size);
    // Another move takes the place of one that fails, but a few operators may allow none.
    for (let made = 0, tried = 0; made < moves && tried < 2 * moves; tried++) {
      const isHalfway = made === Math.ceil(moves / 2) && !sketch.steps.at(-1)?.isInSecondFlow;
      const larger = this.grown(sketch, mix.hasSecondFlow && isHalfway ? "relay" : this.move());
      if (larger) [sketch, made] = [larger, made + 1];
    }
    if (sketch === seed.sketch) return undefined;
    if (mix.panics && palette.panics.length > 0) {
      sketch = this.grown(sketch, random.pick(palette.panics)) ?? sketch;
    }
    return this.enlarged(this.withoutIdleSteps(sketch));
  }

  /** A trial runs two flows as one, which holds only if both run the same ticks. */
  private rounds(): Round[] {
    const { random, mix } = this;
    const available = mix.hasSecondFlow ? 0 : random.pick([0, 0, 40, 100]);
    return random.several(2, mix.mostRounds, () => {
      return { sends: [], call: random.chance(available) ? "run_available" : "run_tick" };
    });
  }

  /** Unless it is favoured, an operator is as likely as any other, however many recipes it has. */
  private move(): Move {
    const { random, palette, mix } = this;
    if (palette.hasCycles && random.chance(palette.selection ? 12 : 7)) return "cycle";
    if (palette.hasIterations && random.chance(10)) return "iteration";
    const admitted = palette.entries.filter(mix.admits);
    // Among a few operators, a bare source, sink or `tee` would be too many of the moves.
    const working = admitted.filter(doesWork);
    const isPicky = palette.selection && working.length > 0 && random.chance(85);
    const entries = isPicky ? working : admitted;
    const referring = entries.filter(({ refers }) => refers);
    if (referring.length > 0 && random.chance(15)) return random.pick(referring);
    const pages = [...new Set(entries.map(({ page }) => page))];
    const favoured = mix.favoured.filter((page) => pages.includes(page));
    const page = random.pick(favoured.length > 0 && random.chance(45) ? favoured : pages);
    return random.pick(entries.filter((entry) => entry.page === page));
  }

  /** Of the attempts in which the move has an effect, the one that would show the most slips. */
  private grown(sketch: FlowSketch, move: Move): FlowSketch | undefined {
    let best: { sketch: FlowSketch; unseen: number } | undefined;
    for (let attempt = 0; attempt < attempts && best?.unseen !== 0; attempt++) {
      const draft = new Draft(this.random, this.palette, this.mix, sketch);
      if (move === "cycle") draft.closeCycle();
      else if (move === "iteration") draft.iterate();
      else if (move === "relay") draft.relay();
      else draft.extend(move, { isSorted: attempt % 3 === 2, isFresh: attempt >= 4 });
      const larger = withExpectations(draft.sketch);
      const printed = vet(larger, this.caution) ?? [];
      const newest = larger.steps[larger.steps.length - 1];
      const wanted = typeof move !== "string" && move.panics ? panicking : newest.id;
      if (!printed.some(({ step }) => step === wanted || isSilent(move))) continue;
      if (!hasEffect(larger, newest, printed)) continue;
      const unseen = unseenSlips(larger, newest, printed);
      if (!best || unseen < best.unseen) best = { sketch: larger, unseen };
    }
    return best?.sketch;
  }

  /** A later step may have hidden what an earlier one does. */
  private withoutIdleSteps(whole: FlowSketch): FlowSketch {
    let sketch = whole;
    let printed = vet(sketch, this.caution) ?? [];
    for (const { id } of whole.steps.slice(0, -1).toReversed()) {
      const step = sketch.steps.find((it) => it.id === id);
      if (!step?.inputs.length || hasEffect(sketch, step, printed)) continue;
      const [smaller = sketch] = bypassed(sketch, step, step.inputs[0]);
      const lines = vet(smaller, this.caution);
      if (lines?.length) [sketch, printed] = [smaller, lines];
    }
    return sketch;
  }

  private enlarged(sketch: FlowSketch): FlowSketch {
    const { bulk } = this.mix;
    if (bulk === undefined || !this.palette.has("fold tally")) return sketch;
    const larger = enlargements(this.random, sketch, bulk).slice(0, 2);
    return larger.find((it) => vet(it, this.caution)) ?? sketch;
  }
}

function doesWork(entry: Entry): boolean {
  return (arityOf(entry).inputs > 0 || !!entry.refers) && !["for_each", "tee"].includes(entry.page);
}

function isSilent(move: Move): boolean {
  return typeof move !== "string" && (move.page === "null" || arityOf(move).outputs === 0);
}

/** A new `assert_eq` expects what an `identity` in its place would pass on. */
function withExpectations(sketch: FlowSketch): FlowSketch {
  const { steps } = sketch;
  const newest = steps[steps.length - 1];
  if (newest.recipe !== "assert_eq") return sketch;
  const passing = { ...sketch, steps: steps.with(-1, { ...newest, recipe: "identity" }) };
  const items = (vet(passing) ?? []).filter(({ step }) => step === newest.id).map((it) => it.item);
  return { ...sketch, steps: steps.with(-1, { ...newest, items }) };
}
