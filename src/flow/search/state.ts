/**
 * Spells the state of a tick, so that a search can tell when two ways lead to the same one. An
 * operator's state follows from the items that it has taken and the picks that it has made.
 */
import type { Value } from "../../rust/runtime/value.js";
import { useOf } from "../graph/order.js";
import type { NodeHost } from "../running/builtins.js";
import { unerased } from "./erasures.js";
import { nameOf, type Item } from "./items.js";
import type { Input, Post } from "./post.js";
import type { Tick } from "./tick.js";

/** Stands for a value that has no name, and so makes a whole state unknown. */
const unknown = "?";

export function stateOf(tick: Tick, goal: string | undefined): string | undefined {
  const parts = tick.posts.map((post) => {
    const waiting = post.inputs.map((input) => spell(tick, input.waiting));
    const held = spell(
      tick,
      [...post.outbox].flatMap(({ item }) => item ?? []),
    );
    const memory = isMemoryless(tick, post) ? "" : memoryOf(tick, post);
    const progress = [post.outbox.size, post.station.isCut, post.station.isBusy && post.steps];
    return `${waiting.join("/")}|${held}|${memory}|${progress}`;
  });
  return known([tick.setting.lessons.number, goal, tick.races, ...parts].join(";"));
}

/** What the rest of the run can tell of a tick that is over. */
export function lastingState(tick: Tick): string | undefined {
  const { graph, setting } = tick;
  const isReadLater = ({ id, station }: Post) =>
    setting.pass && (station.awaitsLoop || graph.referenced.has(id));
  const parts = tick.posts.map((post) => {
    if (!tick.isInPass(post.id))
      return post.inputs.map(({ waiting }) => spell(tick, waiting)).join("/");
    return post.plan.isLasting || isReadLater(post) ? memoryOf(tick, post) : "";
  });
  return known([tick.setting.lessons.number, tick.races, ...parts].join(";"));
}

function known(state: string): string | undefined {
  return state.includes(unknown) ? undefined : state;
}

/** Whether it deals with each item at once, and whatever came before. */
function isMemoryless({ graph }: Tick, { id, plan, inputs, station }: Post): boolean {
  const isPrompt = !graph.nodes[id].operator.facts.waits && !station.isBusy;
  return isPrompt && !plan.isLasting && inputs.every(({ edge }) => useOf(graph, edge) === "kept");
}

function memoryOf(tick: Tick, post: Post): string {
  const { taken, inputs, picks, plan, station } = post;
  if (post.pairing) {
    const { unpaired, lasting } = post.pairing;
    const { names } = tick.guide.lessons;
    const items = post.hasFinished ? lasting : unpaired;
    return items.map((item) => `${item.edge.id}:${nameOf(item, names) || unknown}`).join();
  }
  // Its code, or its one line of output, can tell in which order its inputs took turns.
  const turns = inputs.length > 1 && inputs.every(({ offer }) => offer) && !isFolding(inputs);
  const order = turns ? taken.map(({ edge }) => edge.id) : "";
  const cut = station.isCut && plan.pace === "stepped" ? `cut after ${post.steps}` : "";
  return [...inputs.map((input) => historyOf(tick, post, input)), order, picks, cut].join("/");
}

function isFolding(inputs: readonly Input[]): boolean {
  return inputs.every((input) => input.offer && input.fold);
}

function historyOf(tick: Tick, post: Post, input: Input): string {
  const taken = post.taken.filter(({ edge }) => edge === input.edge);
  if (!input.offer) return spell(tick, taken);
  const { names } = tick.guide.lessons;
  const nameOfPart = (part?: Value) => (part === undefined ? "" : (names.ofValue(part) ?? unknown));
  const use = useOf(tick.graph, input.edge);
  const { remembers, picks } = tick.setting.lessons.habits;
  const isPure = !remembers.has(post.id) && !picks.has(post.id) && !post.plan.rivals;
  if (use === "counted" && isPure) {
    const { hasEnough, host } = post.station;
    return `${hasEnough || taken.length} into ${nameOfPart((host as NodeHost).stateSoFar)}`;
  }
  if (use === "erased" && isPure) {
    return `${unerased(taken)
      .map((item) => nameOf(item, names) || unknown)
      .sort()}`;
  }
  if (!input.fold) {
    const mattering = use === "first" ? taken.slice(0, 1) : taken;
    return mattering.map((item) => nameOf(item, names) || unknown).join();
  }
  const results = input.fold.resultsOf(taken).map((parts) => parts.map(nameOfPart).join(":"));
  return `${taken.length} into ${results.sort()}`;
}

/** Each line's items in their order, and the loose ones in an order of no meaning. */
function spell(tick: Tick, items: Iterable<Item>): string {
  const { names } = tick.guide.lessons;
  const lines = new Map<number, (number | string)[]>();
  for (const item of items) {
    const [line, name] = [item.line?.name ?? 0, nameOf(item, names) || unknown];
    if (!lines.get(line)?.push(name)) lines.set(line, [name]);
  }
  lines.get(0)?.sort();
  return Array.from(lines, ([line, all]) => `${line}=${all}`)
    .sort()
    .join(" ");
}
