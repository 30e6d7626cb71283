/** The features of a flow. Its operators go by the names of their pages in spec/operators. */
import { components } from "../../base/components.js";
import { Failure } from "../../base/errors.js";
import type { Source } from "../../base/source.js";
import { dialects, type Dialect } from "../../flow/dialects.js";
import { lastGroup } from "../../flow/graph/access.js";
import type { Edge, FlowGraph } from "../../flow/graph/graph.js";
import { namesOf, type Operator } from "../../flow/operators.js";
import { pages } from "../../flow/pages.js";
import { parseFlow } from "../../flow/parse.js";
import { readFlow, typeArgumentsOf } from "../../flow/rust/graph.js";
import { expandProgram } from "../../rust/expand.js";
import { loaderOf, type Files } from "../../rust/macros/loader.js";
import type { MacroCall, Token } from "../../rust/syntax/ast.js";
import { groupAt, isOpener } from "../../rust/syntax/delimiters.js";
import { tokenize } from "../../rust/syntax/parse.js";
import { tokensOfFiles } from "./rust.js";
import { holding, type Vocabulary } from "./vocabulary.js";

const constructs = {
  static: "`'static` persistence, written or by default, where `'tick` could stand",
  mutable: "`'mutable` persistence, where `'tick` could stand",
  multiset_state: "a join that is given `HalfMultisetJoinState`",
  cycle: "a cycle in the graph, with or without a delay on it",
  recursion: "a cycle with no delay on it, which runs to a fixpoint within a tick",
  reference: "`#name` in an operator's arguments",
  mutable_reference: "`#mut name`",
  access_group: "`#{1} name`",
  loop: "a `loop` block",
  nested_loop: "a `loop` block inside another",
};

export function flowVocabulary(dialect: Dialect): Vocabulary {
  const renamed = [...pagesByName(dialect)].filter(([name, page]) => name !== page);
  return {
    operators: [...new Set(pagesByName(dialect).values()), ...dialect.unsupported],
    constructs,
    shorthands: {
      ...Object.fromEntries(renamed.map(([name, page]) => [name, [page]])),
      "'static": ["static"],
    },
    elsewhere: [...pages.map(({ name }) => name), ...dialects.flatMap((it) => it.unsupported)],
  };
}

function pagesByName(dialect: Dialect): Map<string, string> {
  return new Map(pages.flatMap((page) => namesOf(page, dialect).map((it) => [it, page.name])));
}

/** `types` are the names in the operator's type arguments. */
export function featuresOfOperator(operator: Operator, types: readonly string[] = []): string[] {
  const { page, facts, persistence, lifespans } = operator;
  const hasChoice = facts.lifetimes?.some((it) => it.includes("'tick")) ?? true;
  const lasting = persistence.filter((it, i) => hasChoice && it !== "tick" && !lifespans[i]);
  const multiset_state = types.includes("HalfMultisetJoinState");
  return [page, ...lasting, ...holding({ multiset_state })];
}

export function featuresOfGraph(graph: FlowGraph, typesOf: (node: number) => readonly string[]) {
  const { nodes } = graph;
  const references = nodes.flatMap((node) => node.references);
  return [
    ...nodes.flatMap(({ operator }, id) => featuresOfOperator(operator, typesOf(id))),
    ...holding({
      cycle: hasCycle(graph, () => true),
      recursion: hasCycle(graph, ({ to }) => !nodes[to.node].operator.facts.delays),
      reference: references.length > 0,
      mutable_reference: references.some(({ isMut }) => isMut),
      access_group: references.some(({ group }) => group !== undefined && group !== lastGroup),
      loop: nodes.some(({ loop }) => loop),
      nested_loop: nodes.some(({ loop }) => loop?.parent),
    }),
  ];
}

function hasCycle({ nodes, outputs }: FlowGraph, counts: (edge: Edge) => boolean): boolean {
  const next = (id: number) => outputs[id].filter(counts).map(({ to }) => to.node);
  return components([...nodes.keys()], next).some(
    ([first, ...others]) => others.length > 0 || next(first).includes(first),
  );
}

type Flow = Pick<MacroCall, "tokens" | "inside"> & { readonly macro?: string };

export function featuresOfFlows(source: Source, dialect: Dialect, files: Files): string[] {
  return flowsOf(source, dialect, files).flatMap((flow) => featuresOfFlow(flow, dialect));
}

function flowsOf(source: Source, dialect: Dialect, files: Files): Flow[] {
  if (/\.flow$/i.test(source.name)) {
    return [{ tokens: tokenize(source), inside: { source, start: 0, end: source.text.length } }];
  }
  const tokens = tokensOfFiles(source, files);
  // Parsing the Rust around the flows is slow, and matters only if a macro may write them.
  if (!tokens.some(({ text }) => text === "macro_rules")) return flowsAmong(tokens, dialect);
  const { calls } = expandProgram(source, tokenize(source), { loader: loaderOf(source, files) });
  return calls.flatMap((call) => {
    const macro = call.path.segments.at(-1)?.name ?? "";
    return dialect.macros.includes(macro) ? [{ ...call, macro }] : flowsAmong(call.tokens, dialect);
  });
}

function flowsAmong(tokens: readonly Token[], { macros }: Dialect): Flow[] {
  return tokens.flatMap(({ text }, i) => {
    const isCall = macros.includes(text) && tokens[i + 1]?.text === "!" && isOpener(tokens[i + 2]);
    return isCall ? [{ ...groupAt(tokens, i + 2), macro: text }] : [];
  });
}

function featuresOfFlow({ tokens, inside, macro }: Flow, dialect: Dialect): string[] {
  try {
    const { graph, calls } = readFlow(parseFlow(tokens, inside, dialect), dialect, macro);
    return featuresOfGraph(graph, (id) =>
      typeArgumentsOf(calls[id]).flatMap((type) =>
        type.kind === "path" ? type.path.segments.map(({ name }) => name) : [],
      ),
    );
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return ["unreadable", ...operatorsNamedIn(tokens, dialect)];
  }
}

/** A flow that makes no graph still shows its operators. */
function operatorsNamedIn(tokens: readonly Token[], dialect: Dialect): string[] {
  const names = pagesByName(dialect);
  return tokens.flatMap(({ text }, i) => {
    const isCall = tokens[i - 1]?.text !== "." && ["(", "::"].includes(tokens[i + 1]?.text);
    const page = dialect.unsupported.includes(text) ? text : names.get(text);
    return isCall && page ? [page] : [];
  });
}
