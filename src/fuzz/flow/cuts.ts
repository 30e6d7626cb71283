/** The ways to make a flow smaller. They keep it well typed; the caller checks all else. */
import { allows, type Selection } from "../../oracle/features/selection.js";
import { withEach, withField, withoutRuns } from "../cuts.js";
import { vet } from "./grow.js";
import { reach } from "./shape.js";
import { isWithin, type FlowSketch, type Outlet, type Round, type Step } from "./sketch.js";

export function cutsOf(sketch: FlowSketch, selection?: Selection): FlowSketch[] {
  const { steps } = sketch;
  return [
    ...steps.map((step) => upTo(sketch, step)),
    ...steps.map((step) => without(sketch, step)),
    ...steps.flatMap((step) => step.inputs.flatMap((input) => bypassed(sketch, step, input))),
    ...steps.flatMap((step) => asSource(sketch, step, selection)),
    ...withoutLoops(sketch),
    ...withField(sketch, "rounds", withoutRuns),
    ...withField(sketch, "rounds", (rounds) => withEach(rounds, cutsOfRound)),
    ...withField(sketch, "steps", () => withEach(steps, cutsOfStep)),
  ].filter((cut) => cut.steps.length > 0 && cut.rounds.length > 0);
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
function bypassed(sketch: FlowSketch, { id }: Step, input: Outlet): FlowSketch[] {
  if (input.step === id) return [];
  const steps = sketch.steps.map((step) => {
    return { ...step, inputs: step.inputs.map((it) => (it.step === id ? input : it)) };
  });
  const rewired = keeping({ ...sketch, steps }, (step) => step.id !== id);
  return [pruned(rewired, sketch), rewired];
}

/** A source of the items that the step gave takes its place. */
function asSource(sketch: FlowSketch, step: Step, selection?: Selection): FlowSketch[] {
  const { id, inputs } = step;
  const outlets = sketch.steps.flatMap((it) => it.inputs).filter((outlet) => outlet.step === id);
  if (inputs.length === 0 || outlets.length === 0 || outlets.some((it) => it.output > 0)) return [];
  const printed = vet(upTo(sketch, step)) ?? [];
  const items = printed.filter((line) => line.step === id).map(({ item }) => item);
  if (items.length === 0) return [];
  const withSource = (source: Pick<Step, "recipe" | "items">, { rounds } = sketch) => {
    const steps = sketch.steps.map((it) =>
      it === step ? { id, lifetimes: [], inputs: [], ...source } : it,
    );
    return [pruned({ ...sketch, steps, rounds }, sketch)];
  };
  if (allows(selection, "source_iter")) return withSource({ recipe: "source_iter", items });
  const rounds = sketch.rounds.map((round, i) => {
    const others = round.sends.filter((send) => send.step !== id);
    return { ...round, sends: i === 0 ? [...others, { step: id, items }] : others };
  });
  return withSource({ recipe: "source_stream", items: [] }, { ...sketch, rounds });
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
  const steps = sketch.steps.filter(isKept);
  const rounds = sketch.rounds.map(({ sends, call }) => {
    return { sends: sends.filter((send) => steps.some(({ id }) => id === send.step)), call };
  });
  return { ...sketch, steps, rounds };
}

function cutsOfRound(round: Round): Round[] {
  const cutsOfSend = (send: Round["sends"][number]) => withField(send, "items", withoutRuns);
  return [
    ...withField(round, "sends", (sends) => withEach(sends, cutsOfSend)),
    { ...round, call: "run_tick" },
  ];
}

/** An empty array would leave Rust without the type of its items. */
function cutsOfStep(step: Step): Step[] {
  return [
    ...withField(step, "items", withoutRuns).filter(({ items }) => items.length > 0),
    ...withField(step, "lifetimes", withoutRuns),
    ...(step.scope?.length ? [{ ...step, scope: step.scope.slice(0, -1) }] : []),
    ...(step.windows ? [{ ...step, windows: undefined }] : []),
    ...(step.group === undefined ? [] : [{ ...step, group: undefined }]),
  ];
}
