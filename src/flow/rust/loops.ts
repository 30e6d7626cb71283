/** `loop` blocks are not run, but one that the macro would refuse is refused here too. */
import { components } from "../../base/components.js";
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Dialect } from "../dialects.js";
import type { WiredCall, Wiring } from "./wiring.js";

const windowing = ["all_once", "batch", "prefix", "repeat_n"];
const unwindowing = ["all_iterations"];

/** Returns only for a flow that has no `loop` block. */
export function refuseLoops(wiring: Wiring, dialect: Dialect): void {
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
