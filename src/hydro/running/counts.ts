/**
 * The number that `exhaustive` gives is that of the plain search, so a test that reads it gets that
 * search. It need not be the real simulator's, so a panic that may rest on it does not fail a test.
 */
import { Panic, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { childrenOf, forEachNode } from "../../rust/ir/children.js";
import type { CheckedFunction, Node } from "../../rust/ir/tree.js";
import type { Run } from "../../world/run.js";

/** A count is only shown, or it decides the assertion at a span, or it may decide anything. */
export type Use = "shown" | Span | "anything";

declare module "../../world/run.js" {
  interface Run {
    /** The functions that have been checked so far. */
    trees?: () => readonly CheckedFunction[];
    /** What each call of `exhaustive` has returned. */
    scheduleCounts?: { readonly uses: readonly Use[]; readonly schedules: number }[];
  }
}

export function noteCount(run: Run, uses: readonly Use[], schedules: number): void {
  (run.scheduleCounts ??= []).push({ uses, schedules });
}

export function doubtingCounts(body: (run: Run) => void): (run: Run) => void {
  return (run) => {
    try {
      body(run);
    } catch (error) {
      if (!(error instanceof Panic)) throw error;
      const count = run.scheduleCounts?.find(({ uses }) => uses.some((it) => decides(it, error)));
      if (!count) throw error;
      throw new Unsupported(
        "this may rest on the real simulator's count of executions",
        error.span,
        [
          `note: burn-ref's \`exhaustive\` walked ${count.schedules} schedules, and all passed`,
          `note: the panic was: ${error.message}`,
        ],
      );
    }
  };
}

function decides(use: Use, { span }: Panic): boolean {
  if (typeof use === "string") return use === "anything";
  return !span || (use.source === span.source && use.start < span.end && span.start < use.end);
}

/** What the program does with the result of the call at `site`. */
export function usesOfResult(site: Span, run: Run): Use[] {
  const isCall = (node: Node) => node.kind === "call" && node.span === site;
  for (const tree of run.trees?.() ?? []) {
    const parents = new Map<Node, Node[]>();
    forEachNode(tree, (node) => {
      for (const child of childrenOf(node))
        parents.set(child, [...(parents.get(child) ?? []), node]);
    });
    const call = [...parents.keys()].find(isCall);
    if (call) return usesOf(call, parents);
  }
  return ["anything"];
}

type Parents = ReadonlyMap<Node, readonly Node[]>;

/** A node with no parent is what its function returns. */
function usesOf(node: Node, parents: Parents): Use[] {
  return parents.get(node)?.flatMap((parent) => usesIn(parent, node, parents)) ?? ["anything"];
}

function usesIn(parent: Node, node: Node, parents: Parents): Use[] {
  switch (parent.kind) {
    case "sequence":
      return parent.result === node ? usesOf(parent, parents) : [];
    case "scope":
    case "temporary":
    case "labelled":
      return usesOf(parent, parents);
    case "intrinsic":
      return shows(parent) ? ["shown"] : usesOf(parent, parents);
    case "if":
      return parent.condition === node ? [assertionAt(parent)] : usesOf(parent, parents);
    case "match":
      return parent.arms.some(({ body }) => body === node) ? usesOf(parent, parents) : ["anything"];
    case "test": {
      const { shape } = parent;
      if (shape.kind === "any") return [];
      if (shape.kind !== "bind" || shape.inner.kind !== "any") return ["anything"];
      const reads = [...parents.keys()].filter(
        (it) => it.kind === "local" && it.binding === shape.binding,
      );
      return reads.flatMap((it) => usesOf(it, parents));
    }
    default:
      return ["anything"];
  }
}

function shows(node: Node): boolean {
  return isPanic(node) || (node.kind === "intrinsic" && node.intrinsic.name === "print");
}

function isPanic(node: Node): node is Node & { kind: "intrinsic" } {
  return node.kind === "intrinsic" && ["panic", "failComparison"].includes(node.intrinsic.name);
}

/** An assertion is an `if` that panics or does nothing. */
function assertionAt({ then, otherwise }: Node & { kind: "if" }): Use {
  const branches = [then, otherwise].map(unwrapped);
  const failure = branches.find(isPanic);
  return failure && branches.some(({ kind }) => kind === "constant") ? failure.span : "anything";
}

function unwrapped(node: Node): Node {
  return node.kind === "scope" ? unwrapped(node.body) : node;
}
