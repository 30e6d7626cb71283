/** The picture of a Hydro program: a node for each of its own calls, however many operators that is. */
import { locate, positionOf, textOf, type Span } from "../base/source.js";
import type { Mark, Picture, PictureEdge, PictureGroup } from "../flow/drawing/picture.js";
import { flattened, wrapped } from "../flow/drawing/shorten.js";
import { Data } from "../rust/runtime/value.js";
import { argsOf, showType } from "../rust/types/type.js";
import { callsOf, type Call, type Hop, type Input } from "./plan/calls.js";
import type { ClockGraph } from "./plan/graphs.js";
import type { Clock, Site } from "./plan/plan.js";

export function pictureOfPlan(graphs: readonly ClockGraph[]): Picture {
  const calls = callsOf(graphs);
  const indexes = new Map(calls.map((call, index) => [call, index]));
  const { groups, groupOf } = groupsOf(calls.map(({ clock }) => clock));
  const nodes = calls.map(({ span, clock }) => ({
    label: labelOf(withArguments(span)),
    group: groupOf(clock),
    place: locate(withArguments(span)),
  }));
  const edges = calls.flatMap((call, to) =>
    call.inputs.map((input): PictureEdge => {
      const from = indexes.get(input.source) as number;
      return { from, to, marks: marksOf(call, input), key: input.hops[0].key };
    }),
  );
  return { nodes, edges, groups };
}

/** A group for each location, and inside it one for each of its ticks. */
function groupsOf(clocks: readonly Clock[]) {
  const groups: PictureGroup[] = [];
  const indexes = new Map<Site | Clock, number>();
  const add = (key: Site | Clock, group: PictureGroup) => {
    if (!indexes.has(key)) indexes.set(key, groups.push(group) - 1);
  };
  for (const clock of clocks) {
    add(clock.site, { title: clock.site.name });
    const title = `tick of line ${positionOf(clock.span).line}`;
    if (clock.isTick) add(clock, { title, group: indexes.get(clock.site) });
  }
  return { groups, groupOf: (clock: Clock) => indexes.get(clock.isTick ? clock : clock.site) };
}

/** A `nondet!` is left out, as all that it holds is a comment. */
function labelOf(span: Span): string {
  const code = flattened(textOf(span));
  if (/^(\w+::)*sliced ?!/.test(code)) return "end of sliced!";
  return wrapped(code.replace(/(, )?nondet!\(\)(?=\)$)/, ""));
}

/** The span of a method call is only the method's name. */
function withArguments(span: Span): Span {
  const rest = span.source.text.slice(span.end);
  if (!/^\s*\(/.test(rest)) return span;
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(brackets)) {
    depth += Number(token === "(") - Number(token === ")");
    if (depth === 0) return { ...span, end: span.end + index + 1 };
  }
  return span;
}

/** Literals and comments are matched only to pass over what is in them. */
const brackets = /"(?:[^"\\]|\\.)*"|'\\?.'|\/\/[^\n]*|\/\*.*?\*\/|[()]/gs;

const marksOfHops: Partial<Record<Mark, (hop: Hop) => boolean>> = {
  network: ({ channel }) => channel?.way.isNetwork === true,
  batch: ({ channel }) => channel?.way.release === "Prefix" || channel?.way.release === "Subset",
  snapshot: ({ channel }) => channel?.way.release === "Version",
  negation: ({ role }) => role === "neg",
  "next tick": ({ to }) => to.operator.facts.delays === true,
};

/** What befalls all the items of an input, on their way to the call's result. */
function marksOf(call: Call, input: Input): Mark[] {
  const isLocal = input.source.clock === call.clock;
  const marks = Object.entries(marksOfHops)
    .filter(([, isMarked]) => mustPass(call, input, isMarked))
    .map(([mark]) => mark as Mark);
  // A call may use ticks of its own, which are no part of the program.
  const shown: Mark[] = marks.includes("network")
    ? ["network"]
    : marks.filter((mark) => !isLocal || (mark !== "batch" && mark !== "snapshot"));
  return isUnordered(call, input.hops[0]) ? [...shown, "unordered"] : shown;
}

/** Whether an input leads to a result of the call, but only by way of a marked hop. */
function mustPass({ inner, results }: Call, { hops }: Input, isMarked: (hop: Hop) => boolean) {
  function arrives(mayTake: (hop: Hop) => boolean): boolean {
    const reached = new Set(hops.filter(mayTake).map(({ to }) => to));
    for (const step of reached) {
      for (const hop of inner) if (hop.from === step && mayTake(hop)) reached.add(hop.to);
    }
    return results.some((step) => reached.has(step));
  }
  return arrives(() => true) && !arrives((hop) => !isMarked(hop));
}

/** Whether the collection had `NoOrder` in its type when the program passed it to the call. */
function isUnordered({ args }: Call, { wire }: Hop): boolean {
  const passed = args.filter((it): it is Data => it instanceof Data && it.args[1] === wire);
  const hasNoOrder = ({ own }: Data) =>
    own !== undefined && argsOf(own.type).some((type) => showType(type) === "NoOrder");
  return passed.length > 0 && passed.every(hasNoOrder);
}
