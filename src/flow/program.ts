/** Loads a Rust program that uses flows, or a `.flow` file of bare flow statements. */
import { Invalid, Unsupported } from "../base/errors.js";
import { contains, type Source } from "../base/source.js";
import { loaderOf, type Files, type Loader } from "../rust/macros/loader.js";
import { expandProgram, type ExpandedProgram } from "../rust/expand.js";
import { loadRust } from "../rust/program.js";
import type { Token } from "../rust/syntax/ast.js";
import { tokenize } from "../rust/syntax/parse.js";
import type { RustTest } from "../rust/tests.js";
import type { Run } from "../world/run.js";
import { candidateFor, dialectsByApi, usesAsyncTicks, usesHandoffs } from "./detect.js";
import { dialectNamed, type Dialect } from "./dialects.js";
import { pictureOfAll } from "./drawing/flow-picture.js";
import type { Drawing } from "./drawing/picture.js";
import type { FlowGraph } from "./graph/graph.js";
import { showFlow } from "./listing.js";
import { parseFlow } from "./parse.js";
import { flowExtension } from "./rust/extension.js";

export interface FlowProgram {
  readonly dialect: string;
  /** Says which dialect was assumed, if the choice could matter. */
  readonly notice?: string;
  /** The program's flows. */
  readonly graphs: readonly FlowGraph[];
  readonly tests: readonly RustTest[];
  run(run: Run): void;
  survey(): Unsupported[];
  lower(): string;
  picture(test?: string): Drawing | undefined;
}

export interface FlowOptions {
  readonly dialect?: string;
  readonly tests?: boolean;
  readonly surveyed?: boolean;
  readonly loader?: Loader;
  readonly files?: Files;
}

export function loadFlowProgram(source: Source, options: FlowOptions = {}): FlowProgram {
  const tokens = tokenize(source);
  const loader = options.loader ?? loaderOf(source, options.files);
  const expand = (all: readonly Token[]) => expandProgram(source, all, { ...options, loader });
  const rust = /\.flow$/i.test(source.name) ? undefined : expand(tokens);
  const expandedFor: Expander = (dialect) => rust ?? expand(wrapped(dialect, source, tokens));
  if (options.dialect === undefined) {
    return loadLikeliest(source, dialectsByApi(rust?.tokens ?? tokens), expandedFor, options);
  }
  const dialect = dialectNamed(options.dialect);
  if (!dialect) throw new Unsupported(`there is no dialect \`${options.dialect}\``);
  return loadAs(dialect, source, expandedFor(dialect), options);
}

type Expander = (dialect: Dialect) => ExpandedProgram;

/** Takes the first dialect that accepts the program. If none does, the likeliest says why. */
function loadLikeliest(
  source: Source,
  possible: readonly Dialect[],
  expandedFor: Expander,
  options: FlowOptions,
): FlowProgram {
  const candidates = possible.flatMap((it) => candidateFor(it, expandedFor(it).calls));
  const refusals: Invalid[] = [];
  for (const [i, { dialect, meaning }] of candidates.entries()) {
    try {
      const isOpen = candidates.slice(i).some((other) => other.meaning !== meaning);
      const notice = `assuming ${dialect.name}; choose another dialect with \`--dialect\``;
      return {
        ...loadAs(dialect, source, expandedFor(dialect), options),
        notice: isOpen ? notice : undefined,
      };
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      refusals.push(error);
    }
  }
  if (refusals.length > 0) throw refusals[0];
  const blamed = possible.find((it) => usesHandoffs(it, expandedFor(it).tokens)) ?? possible[0];
  return loadAs(blamed, source, expandedFor(blamed), options);
}

function loadAs(
  named: Dialect,
  source: Source,
  expanded: ExpandedProgram,
  options: FlowOptions,
): FlowProgram {
  const { tokens } = expanded;
  // dfir-0.14 also takes a program that runs its flows with the methods of dfir_rs 0.15.
  const asyncTicks = named.asyncTicks || (named.tickInstants && usesAsyncTicks(tokens));
  const graphs: FlowGraph[] = [];
  const extension = flowExtension({ ...named, asyncTicks }, (graph) => graphs.push(graph));
  const program = loadRust(source, expanded, extension, options);
  return {
    dialect: named.name,
    graphs,
    tests: program.tests,
    run: (run) => program.runMain(run),
    survey: program.survey,
    lower() {
      if (program.unsupported.length > 0) throw program.unsupported[0];
      return graphs.map(showFlow).join("\n");
    },
    picture(test) {
      if (program.unsupported.length > 0 && test === undefined) throw program.unsupported[0];
      const body = program.tests.find(({ name }) => name === test)?.span;
      const isWanted = ({ nodes: [first] }: FlowGraph) =>
        first && (test === undefined || (body && contains(body, first.span)));
      const wanted = graphs.filter(isWanted);
      if (wanted.length > 0) return { picture: pictureOfAll(wanted) };
      if (program.unsupported.length > 0) throw program.unsupported[0];
      return undefined;
    },
  };
}

/** A `.flow` file is wrapped in a `main` that runs it until nothing more is available. */
function wrapped(dialect: Dialect, source: Source, tokens: readonly Token[]): readonly Token[] {
  const at = (offset: number) => ({ source, start: offset, end: offset });
  // Parsed alone first, so that a stray bracket cannot close the wrapper's. Any dialect's syntax may pass.
  parseFlow(tokens, { source, start: 0, end: source.text.length }, { handoffs: true });
  const runner = dialect.asyncTicks ? "run_available_sync" : "run_available";
  const text = `fn main() { let mut flow = ${dialect.macros[0]}! {}; flow.${runner}(); }`;
  const wrapper = tokenize({ name: source.name, text });
  const gap = wrapper.findIndex((token) => token.text === "}");
  return [
    ...wrapper.slice(0, gap).map((token) => ({ ...token, span: at(0) })),
    ...tokens,
    ...wrapper.slice(gap).map((token) => ({ ...token, span: at(source.text.length) })),
  ];
}
