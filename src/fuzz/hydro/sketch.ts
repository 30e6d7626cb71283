/** A Hydro program as plain data, and the markers that its collections have. */
import { Invalid } from "../../base/errors.js";
import { operatorNamed } from "./catalogue.js";
import type { ItemKind } from "./items.js";
import type { Operator } from "./operator.js";

export interface HydroSketch {
  readonly steps: readonly Step[];
  /** The steps that the test reads. Those that lead to none of them are not in the program. */
  readonly outputs: readonly number[];
  /** After sending this many items, the test waits for an item of its first output. */
  readonly pause?: number;
  /** A second test claims that the first output always has this many items. It may be wrong. */
  readonly claim?: number;
  /** The size of the cluster. */
  readonly members?: number;
  /** What stands for a number wherever an item is only passed on, compared or hashed. */
  readonly item?: ItemKind;
}

export type Step = Input | Call;

export interface Input {
  readonly site: Site;
  readonly isOrdered: boolean;
  readonly items: readonly number[];
  /** The items come from `source_iter`, and not from the test. */
  readonly isSource?: boolean;
}

export interface Call {
  readonly operator: string;
  /** Earlier steps. */
  readonly operands: readonly number[];
  readonly constant: number;
}

/** Two processes and a cluster. */
export type Site = "first" | "second" | "workers";
export const defaultMembers = 2;

/** Every item, key and value stands for a `u32`, so these are all that tell two types apart. */
export interface Markers {
  /** The values of a `settled` keyed singleton are bounded, and its keys are not. */
  readonly kind: "stream" | "keyed" | "singleton" | "optional" | "keyed singleton" | "settled";
  readonly site: Site;
  readonly clock: "none" | "tick" | "atomic";
  readonly isOrdered: boolean;
}

export interface Shape extends Markers {
  /** How many ticks lie upstream. A site has a tick for each depth, so none feeds itself. */
  readonly depth: number;
  /** About how many items or versions pass through it in a run. */
  readonly size: number;
}

export function matches(shape: Shape, pattern: Partial<Shape>): boolean {
  return Object.entries(pattern).every(([key, value]) => shape[key as keyof Shape] === value);
}

/** Gives nothing if the operator does not take these. */
export function resultOf(operator: Operator, operands: readonly Shape[]): Shape | undefined {
  const { takes, gives, growth = 1, hasOwnTick } = operator;
  const [receiver] = operands;
  const depth = Math.max(...operands.map((operand) => operand.depth));
  const fits = (operand: Shape, index: number) =>
    matches(operand, takes[index]) &&
    operand.site === receiver.site &&
    (operand.clock === "none" || operand.depth === depth);
  if (!operands.every(fits)) return undefined;
  const leavesTick = hasOwnTick || (receiver.clock !== "none" && gives.clock === "none");
  return {
    ...receiver,
    ...(operator.needsBothOrdered && { isOrdered: operands.every((it) => it.isOrdered) }),
    ...gives,
    depth: leavesTick ? depth + 1 : depth,
    size: growth * operands.reduce((sum, operand) => sum + operand.size, 0),
  };
}

/** Throws if a step is not well typed. */
export function shapesOf(steps: readonly Step[]): Shape[] {
  const shapes: Shape[] = [];
  for (const step of steps) shapes.push(shapeOf(step, shapes));
  return shapes;
}

function shapeOf(step: Step, earlier: readonly Shape[]): Shape {
  if ("items" in step) {
    const { site, isOrdered, items, isSource } = step;
    const size = items.length * (isSource && site === "workers" ? defaultMembers : 1);
    return { kind: "stream", site, clock: "none", isOrdered, depth: 0, size };
  }
  const operands = step.operands.map((index) => earlier[index]);
  const shape = resultOf(operatorNamed(step.operator), operands);
  if (!shape) throw new Invalid(`\`${step.operator}\` does not take its operands`);
  return shape;
}

export const readable: Partial<Shape> = { kind: "stream", clock: "none" };

/** Without the steps that lead to no output. */
export function pruned(sketch: HydroSketch): HydroSketch {
  const live = new Set(sketch.outputs);
  for (const [index, step] of [...sketch.steps.entries()].reverse()) {
    if (live.has(index) && "operands" in step) step.operands.forEach((it) => live.add(it));
  }
  const kept = [...live].sort((a, b) => a - b);
  const renumbered = (indexes: readonly number[]) => indexes.map((it) => kept.indexOf(it));
  const steps = kept
    .map((index) => sketch.steps[index])
    .map((step) => ("items" in step ? step : { ...step, operands: renumbered(step.operands) }));
  return { ...sketch, steps, outputs: renumbered(sketch.outputs) };
}

export function callsOf({ steps }: HydroSketch): Call[] {
  return steps.filter((step) => "operator" in step);
}

/** Grows with the logarithm of the number of schedules: each item at an open point adds to it. */
export function opennessOf({ steps, members = defaultMembers }: HydroSketch): number {
  const shapes = shapesOf(steps);
  // Sizes are reckoned for a cluster of the default size.
  const scale = Math.max(1, members / defaultMembers);
  const weightOf = ({ kind, clock, isOrdered, size, site }: Shape) => {
    if (clock === "atomic") return 0;
    if (clock === "tick") return size / 2;
    const copies = site === "workers" ? members : 1;
    if (kind === "singleton") return size + copies;
    return kind === "stream" && isOrdered && copies === 1 ? size : size * 1.4;
  };
  return steps
    .filter((step) => "operator" in step)
    .flatMap(({ operator, operands }) => {
      const { isOpen, opens = 0 } = operatorNamed(operator);
      const weights = isOpen ? operands.map((index) => shapes[index]) : [];
      return [
        opens * scale,
        ...weights.map((it) => weightOf(it) * (it.site === "workers" ? scale : 1)),
      ];
    })
    .reduce((sum, weight) => sum + weight, 0);
}
