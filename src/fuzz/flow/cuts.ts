/** The ways to make a flow smaller. They keep it well typed; the caller checks all else. */
import { allows, type Selection } from "../../oracle/features/selection.js";
import { withEach, withField, withoutRuns } from "../cuts.js";
import { entryOf } from "./catalogue.js";
import { reach } from "./shape.js";
import { bulkOf, isWithin, itemsOf } from "./sketch.js";
import type { Batch, FlowSketch, Item, Outlet, Round, Step } from "./sketch.js";
import { vet } from "./vet.js";

/** For an operator, a more basic one that can take its place. A bug that both have makes one group. */
const basics: Readonly<Record<string, string | undefined>> = {
  cross_join: "join",
  cross_join_multiset: "join_multiset",
  "cross_join multiset": "join_multiset",
  "join multiset": "join_multiset",
  anti_join: "difference",
  anti_join_multiset: "difference_multiset",
  defer_tick_lazy: "defer_tick",
  chain: "union",
  "reduce_keyed sum": "fold_keyed sum",
  "reduce_keyed digest": "fold_keyed digest",
  "reduce sum": "fold sum",
  "reduce digest": "fold digest",
  resolve_futures: "resolve_futures_ordered",
  resolve_futures_blocking: "resolve_futures_blocking_ordered",
};

/** What makes a flow hard to follow, besides its length. Each cut lessens the two together. */
export function weightOf(sketch: FlowSketch): number {
  const operators = sketch.steps.filter((step) => !isCommonplace(entryOf(sketch, step).page));
  const derived = sketch.steps.filter(({ recipe }) => basics[recipe]);
  return bulkOf(sketch) + itemsIn(sketch).length + 200 * (operators.length + derived.length);
}

export function isCommonplace(page: string): boolean {
  return ["source_iter", "source_stream", "for_each", "map"].includes(page);
}

export function cutsOf(sketch: FlowSketch, selection?: Selection): FlowSketch[] {
  const { steps } = sketch;
  return [
    ...plainer(sketch),
    ...steps.map((step) => upTo(sketch, step)),
    ...steps.map((step) => without(sketch, step)),
    ...steps.flatMap((step) => step.inputs.flatMap((input) => bypassed(sketch, step, input))),
    ...steps.flatMap((step) => asSource(sketch, step, selection)),
    ...withoutLoops(sketch),
    ...withField(sketch, "rounds", withoutRuns),
    ...withField(sketch, "rounds", (rounds) => withEach(rounds, cutsOfRound)),
    ...withField(sketch, "steps", () => withEach(steps, cutsOfStep)),
    ...withFewerItems(sketch),
  ].filter((cut) => cut.steps.length > 0 && cut.rounds.length > 0);
}

/** Without each of the things that most programs lack. */
function plainer(sketch: FlowSketch): FlowSketch[] {
  const { types = {} } = sketch;
  const withAll = (changes: (step: Step) => Partial<Step>) => {
    return { ...sketch, steps: sketch.steps.map((step) => ({ ...step, ...changes(step) })) };
  };
  const rounds = sketch.rounds.map(({ sends, call }) => {
    return { sends: sends.map(({ step, items }) => ({ step, items })), call };
  });
  return [
    { ...withAll(() => ({ range: undefined })), rounds },
    { ...sketch, types: undefined },
    { ...sketch, isAsync: false },
    withAll(() => ({ isInSecondFlow: undefined, feeds: undefined })),
    withAll(() => ({ channel: undefined })),
    withAll(() => ({ closes: undefined })),
    withAll((step) => ({ recipe: entryOf(sketch, step).standIn ?? step.recipe })),
    { ...sketch, types: { key: types.key } },
    { ...sketch, types: { value: types.value } },
  ];
}

/** The different items that are written out. */
function itemsIn({ steps, rounds }: FlowSketch): Item[] {
  const all = [...steps, ...rounds.flatMap(({ sends }) => sends)].flatMap(({ items }) => items);
  return [...new Map(all.map((item) => [`${item}`, item])).values()];
}

/** Wherever one item stands, the first stands instead. */
function withFewerItems(sketch: FlowSketch): FlowSketch[] {
  const [first, ...others] = itemsIn(sketch);
  return others.map((other) => {
    const merged = <T extends Batch>(batch: T): T => {
      return { ...batch, items: batch.items.map((it) => (`${it}` === `${other}` ? first : it)) };
    };
    const rounds = sketch.rounds.map(({ sends, call }) => ({ sends: sends.map(merged), call }));
    return { ...sketch, steps: sketch.steps.map(merged), rounds };
  });
}

/** Only the step and what feeds it. */
function upTo(sketch: FlowSketch, { id }: Step): FlowSketch {
  const kept = feeding(sketch, [id]);
  return keeping(sketch, (step) => kept.has(step.id));
}

/** Without the step and what it feeds. */
function without(sketch: FlowSketch, { id }: Step): FlowSketch {
  return keeping(sketch, (step) => !feeding(sketch, [step.id]).has(id));
}

/** The step's readers read one of its inputs instead. */
export function bypassed(sketch: FlowSketch, { id }: Step, input: Outlet): FlowSketch[] {
  if (input.step === id) return [];
  const steps = sketch.steps.map((step) => {
    return { ...step, inputs: step.inputs.map((it) => (it.step === id ? input : it)) };
  });
  const rewired = keeping({ ...sketch, steps }, (step) => step.id !== id);
  return [pruned(rewired, sketch), rewired];
}

/** A source of the items that the step gave takes its place: in the first tick, or each in its own. */
function asSource(sketch: FlowSketch, step: Step, selection?: Selection): FlowSketch[] {
  const { id, inputs, isInSecondFlow } = step;
  const outlets = sketch.steps.flatMap((it) => it.inputs).filter((outlet) => outlet.step === id);
  if (outlets.length === 0 || outlets.some((it) => it.output > 0)) return [];
  if (step.recipe === "source_iter" || (inputs.length === 0 && step.range)) return [];
  const given = (vet(upTo(sketch, step)) ?? []).filter((line) => line.step === id);
  if (given.length === 0) return [];
  const withSource = (source: Pick<Step, "recipe" | "items">, rounds: readonly Round[]) => {
    const steps = sketch.steps.map((it) =>
      it === step ? { id, lifetimes: [], inputs: [], isInSecondFlow, ...source } : it,
    );
    return pruned({ ...sketch, steps, rounds }, sketch);
  };
  const length = Math.max(sketch.rounds.length, ...given.map(({ tick }) => tick + 1));
  const ticks = Array.from({ length }, (_, tick): Round => {
    const others = sketch.rounds.at(tick)?.sends.filter((send) => send.step !== id) ?? [];
    const items = given.filter((line) => line.tick === tick).map(({ item }) => item);
    return { sends: [...others, { step: id, items }], call: "run_tick" };
  });
  return [
    withSource({ recipe: "source_iter", items: given.map(({ item }) => item) }, sketch.rounds),
    withSource({ recipe: "source_stream", items: [] }, ticks),
  ].filter(({ steps }) => steps.every((it) => it.id !== id || allows(selection, it.recipe)));
}

/** The steps of one loop move to the block around it. */
function withoutLoops(sketch: FlowSketch): FlowSketch[] {
  const loops = sketch.steps.flatMap(({ scope = [] }) =>
    scope.map((_, depth) => scope.slice(0, depth + 1)),
  );
  return [...new Map(loops.map((loop) => [loop.join(), loop])).values()].map((loop) => {
    const steps = sketch.steps.map((step) => {
      const { scope = [] } = step;
      return isWithin(scope, loop) ? { ...step, scope: scope.toSpliced(loop.length - 1, 1) } : step;
    });
    return { ...sketch, steps };
  });
}

/** Drops the steps that have lost all their readers since `before`, and so would now print. */
function pruned(sketch: FlowSketch, before: FlowSketch): FlowSketch {
  const read = before.steps.flatMap(({ inputs }) => inputs.map(({ step }) => step));
  const ends = sketch.steps.map(({ id }) => id).filter((id) => !read.includes(id));
  const kept = feeding(sketch, ends);
  return keeping(sketch, (step) => kept.has(step.id));
}

function feeding({ steps }: FlowSketch, ids: readonly number[]): Set<number> {
  const inputsOf = (id: number) => steps.find((step) => step.id === id)?.inputs ?? [];
  return reach(ids, (id) => inputsOf(id).map(({ step }) => step));
}

function keeping(sketch: FlowSketch, isKept: (step: Step) => boolean): FlowSketch {
  const kept = sketch.steps.filter(isKept);
  const isRead = ({ feeds }: Step) =>
    kept.some(({ id, recipe }) => id === feeds && recipe === "source_stream");
  const steps = kept.map((step) => (isRead(step) ? step : { ...step, feeds: undefined }));
  const rounds = sketch.rounds.map(({ sends, call }) => {
    return { sends: sends.filter((send) => steps.some(({ id }) => id === send.step)), call };
  });
  return { ...sketch, steps, rounds };
}

function cutsOfRound(round: Round): Round[] {
  return [
    ...withField(round, "sends", (sends) => withEach(sends, cutsOfBatch)),
    { ...round, call: "run_tick" },
  ];
}

/** A range shrinks to just past each power of two, and then to that power or to its items. */
function cutsOfBatch<T extends Batch>(batch: T): T[] {
  const { range } = batch;
  if (!range) return withField(batch, "items", withoutRuns);
  const { count } = range;
  const powers = Array.from({ length: Math.ceil(Math.log2(count)) }, (_, i) => 2 ** i);
  const counts = [...powers.map((it) => it + 1), ...powers.slice(-1)].filter((it) => it < count);
  return [
    { ...batch, range: undefined },
    ...(count < 10 ? [{ ...batch, items: itemsOf(batch), range: undefined }] : []),
    ...counts.map((smaller) => ({ ...batch, range: { ...range, count: smaller } })),
  ];
}

/** An empty array would leave Rust without the type of its items. */
function cutsOfStep(step: Step): Step[] {
  const basic = basics[step.recipe];
  return [
    ...(basic ? [{ ...step, recipe: basic }] : []),
    ...cutsOfBatch(step).filter(({ items }) => items.length > 0),
    ...withField(step, "lifetimes", withoutRuns),
    ...(step.scope?.length ? [{ ...step, scope: step.scope.slice(0, -1) }] : []),
    ...(step.windows ? [{ ...step, windows: undefined }] : []),
    ...(step.group === undefined ? [] : [{ ...step, group: undefined }]),
  ];
}
