/** Reads a flow's `loop` blocks, and refuses those that the macro would. See spec/loops.md. */
import { components } from "../../base/components.js";
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import type { Dialect } from "../dialects.js";
import type { FlowNode, Link } from "../graph/graph.js";
import { loopsAround, type Block, type Loop } from "../graph/loops.js";
import { calls, readsStream } from "../traits.js";
import type { WiredCall, Wiring } from "./wiring.js";

/** Gives the innermost loop around each call. */
export function loopsIn(wiring: Wiring, dialect: Dialect): (call: WiredCall) => Block {
  if (!dialect.loops || dialect.cyclesWithinTick) refuseLoops(wiring, dialect);
  const loops = new Map<Span, Loop>();
  const blockOf = (around: readonly Span[]): Block => {
    const span = around.at(-1);
    if (span && !loops.has(span)) {
      const parent = blockOf(around.slice(0, -1));
      loops.set(span, { id: loops.size, parent, repeats: parent !== undefined, span });
    }
    return span && loops.get(span);
  };
  return (call) => blockOf(call.loops);
}

export function checkLoops(nodes: readonly FlowNode[], links: readonly Link[]): void {
  for (const node of nodes) checkPlace(node);
  for (const { from, to } of links) checkArrow(nodes[from.node], nodes[to.node]);
  for (const { references, loop: around } of nodes) {
    for (const { node, span } of references) {
      const { loop } = nodes[node];
      if (!loop || loopsAround(around).includes(loop)) continue;
      if (hidesState(nodes, links, loop))
        throw new Invalid("`#` cannot refer into a `loop` block", span);
      throw new Unsupported("a `#` that refers into a `loop` block is not supported", span);
    }
  }
}

/** A handoff stays in the engine's scope if its loop has no condition, or if its items leave the loop. */
function hidesState(nodes: readonly FlowNode[], links: readonly Link[], loop: Loop): boolean {
  const entries = nodes.filter((it) => it.loop === loop).map((it) => it.operator.facts.enters);
  const leavesHandoff = ({ from, to }: Link) =>
    nodes[from.node].loop === loop &&
    nodes[from.node].operator.facts.handoff &&
    nodes[to.node].operator.facts.leaves;
  return (
    entries.includes("with items") && !entries.includes("always") && !links.some(leavesHandoff)
  );
}

function checkPlace({ operator, loop, span }: FlowNode): void {
  const { name, facts } = operator;
  if (loop && /^(source_.*|spin|iter_ref)$/.test(name))
    throw new Invalid(`\`${name}\` cannot be inside a \`loop\` block`, span);
  if (loop?.parent && facts.enters === "always")
    throw new Invalid(`\`${name}\` cannot enter a nested \`loop\` block`, span);
  // These go on working between the ticks in which a loop fires.
  if (loop && (readsStream(operator) || calls(operator, "report")))
    throw new Unsupported(`\`${name}\` is not supported inside a \`loop\` block`, span);
}

function checkArrow(from: FlowNode, { operator: { name, facts }, loop, span }: FlowNode): void {
  const enters = loop !== undefined && loop.parent === from.loop;
  const leaves = from.loop !== undefined && from.loop.parent === loop;
  const refuse = (fault: string) => new Invalid(`\`${name}\` ${fault}`, span);
  if (!enters && !leaves && from.loop !== loop)
    throw refuse("has an input that crosses more than one `loop` boundary");
  if (enters !== (facts.enters !== undefined))
    throw refuse(enters ? "cannot bring items into a `loop` block" : "must enter a `loop` block");
  if (leaves !== (facts.leaves === true))
    throw refuse(leaves ? "cannot take items out of a `loop` block" : "must leave a `loop` block");
}

const windowing = ["all_once", "batch", "prefix", "repeat_n"];
const unwindowing = ["all_iterations"];

/** Returns only for a flow that has no `loop` block. */
function refuseLoops(wiring: Wiring, dialect: Dialect): void {
  const [first] = wiring.loops;
  if (first && !dialect.loops) throw new Invalid(`${dialect.name} has no \`loop\` blocks`, first);
  wiring.calls.forEach(checkPlacement);
  if (!first) return;
  for (const { from, to } of wiring.links) {
    checkCrossing(wiring.calls[from.node], wiring.calls[to.node]);
  }
  checkAcyclic(wiring);
  throw new Unsupported("`loop` blocks are not supported", first);
}

function checkPlacement({ name: { name }, generics, loops, span }: WiredCall): void {
  const isInside = loops.length > 0;
  const barred = isInside ? ["'tick", "'static"] : ["'loop", "'none"];
  for (const argument of generics) {
    if (argument.kind !== "lifetime" || !barred.includes(argument.name)) continue;
    const where = `${isInside ? "inside" : "outside"} a \`loop\` block`;
    throw new Invalid(`\`${name}\` cannot take \`${argument.name}\` ${where}`, span);
  }
  if (isInside && name.startsWith("source_")) {
    throw new Invalid(`\`${name}\` cannot be inside a \`loop\` block`, span);
  }
}

function checkCrossing(from: WiredCall, to: WiredCall): void {
  const { name } = to.name;
  const enters = to.loops.length > 0 && to.loops.at(-2) === from.loops.at(-1);
  const leaves = from.loops.length > 0 && from.loops.at(-2) === to.loops.at(-1);
  const refuse = (fault: string) => new Invalid(`\`${name}\` ${fault}`, to.span);
  if (!enters && !leaves && from.loops.at(-1) !== to.loops.at(-1)) {
    throw refuse("has an input that crosses more than one `loop` boundary");
  }
  if (name === "next_iteration") return;
  if (enters !== windowing.includes(name)) {
    throw refuse(enters ? "cannot bring items into a `loop` block" : "must enter a `loop` block");
  }
  if (leaves !== unwindowing.includes(name)) {
    throw refuse(leaves ? "cannot take items out of a `loop` block" : "must leave a `loop` block");
  }
}

function checkAcyclic({ calls, links }: Wiring): void {
  const loopOf = (node: number) => calls[node].loops.at(-1);
  const inside = links
    .filter(({ from, to }) => loopOf(to.node) && loopOf(to.node) === loopOf(from.node))
    .filter(({ to }) => calls[to.node].name.name !== "next_iteration");
  const sourcesOf = (node: number) =>
    inside.filter(({ to }) => to.node === node).map(({ from }) => from.node);
  for (const members of components([...calls.keys()], sourcesOf)) {
    if (!sourcesOf(members[0]).some((node) => members.includes(node))) continue;
    throw new Invalid("a `loop` block has a cycle within one iteration", calls[members[0]].span, [
      "help: put `next_iteration()` on the cycle",
    ]);
  }
}
