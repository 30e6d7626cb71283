/** The rules as `burn-ref lower` prints them. */
import { placeOf } from "../base/source.js";
import { showProgram } from "../datalog/print.js";
import { hasEarlyLoops } from "./dialects.js";
import type { FlowGraph } from "./graph/graph.js";
import { isLoop, membersOf, type Block, type Loop } from "./graph/loops.js";
import { lowerNode } from "./lower.js";

const lowering = { hostOf: () => ({}), clonerOf: () => undefined };

const comment = (text: string) => `% ${text.replace(/[\r\n]/g, " ")}\n`;

export function showFlow(graph: FlowGraph): string {
  return showBlock(graph, undefined);
}

function showBlock(graph: FlowGraph, block: Block): string {
  return membersOf(graph, block)
    .map((member) => (isLoop(member) ? showLoop(graph, member) : showNode(graph, member)))
    .join("\n");
}

function showLoop(graph: FlowGraph, loop: Loop): string {
  const page = hasEarlyLoops(graph.dialect) ? "early-loops" : "loops";
  return [
    comment(`loop ${loop.id} at ${placeOf(loop.span)}, from spec/${page}.md`),
    comment("Each iteration is one tick of the rules below, in which iteration(N) holds."),
    `\n${showBlock(graph, loop).replace(/^(?=.)/gm, "  ")}\n`,
    comment(`end of loop ${loop.id}`),
  ].join("");
}

function showNode(graph: FlowGraph, id: number): string {
  const { operator, span } = graph.nodes[id];
  const { program, barriers } = lowerNode(graph, id, lowering);
  const ends = new Set(operator.lifespans.filter(Boolean));
  const comments = [
    `${operator.name} at ${placeOf(span)}, from spec/operators/${operator.page}.md`,
    ...[...ends].map((end) => `its '${end} state is forgotten when the ${end} ends`),
    ...barriers.map(({ before, after }) => `${after} waits for all of ${before}`),
  ];
  return comments.map(comment).join("") + showProgram(program);
}
