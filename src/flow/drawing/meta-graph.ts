/** A flow's `meta_graph()`. Its texts have our own layout, so no engine is held to them. */
import { onCommandLine } from "../../rust-lib/crates/clap/index.js";
import { constructorOf, enumeration, implement, methods, opaque } from "../../rust/library.js";
import { reexport, structure, type Call, type Library, type Table } from "../../rust/library.js";
import { Native, Slot, type Data, type Value } from "../../rust/runtime/value.js";
import { isSome, payload, some } from "../../rust-lib/std/option.js";
import { success } from "../../rust-lib/std/result.js";
import type { Dialect } from "../dialects.js";
import type { FlowGraph } from "../graph/graph.js";
import type { RunningFlow } from "../running/flow.js";
import { toDot } from "./dot.js";
import { pictureOf } from "./flow-picture.js";
import { toMermaid } from "./mermaid.js";

class MetaGraph extends Native {
  constructor(readonly graph: FlowGraph) {
    super();
  }
}

const writers = { mermaid: toMermaid, dot: toDot };
type Format = keyof typeof writers;

const switches = {
  no_subgraphs: "Leave out the boxes of strata",
  no_varnames: "Leave out the names of pipelines",
  no_pull_push: "No effect in burn-ref",
  no_handoffs: "No effect in burn-ref",
  no_references: "Leave out references to singletons",
  no_loops: "Leave out the boxes of loops",
  op_short_text: "Show operators without their arguments",
  op_text_no_imports: "No effect in burn-ref",
};

function draw({ graph }: MetaGraph, format: Format, config: Data | undefined, call: Call): string {
  call.run.choices.forgo?.("the layout of a graph's text");
  const isSet = (name: keyof typeof switches) =>
    config?.args[Object.keys(switches).indexOf(name)] === true;
  const picture = pictureOf(graph, {
    strata: !isSet("no_subgraphs"),
    loops: !isSet("no_loops"),
    names: !isSet("no_varnames"),
    references: !isSet("no_references"),
    source: !isSet("op_short_text"),
  });
  return writers[format](picture);
}

function write(output: Value, text: string, call: Call): Value {
  return call.resolve("<W as std::fmt::Write>::write_str")(new Slot(output), text);
}

function open(self: MetaGraph, format: Format, config: Data | undefined, call: Call): Value {
  const note = "note: burn-ref opens no browser, so here is the graph\n";
  call.run.trace.print("stderr", note + draw(self, format, config, call));
  return success;
}

const writes = "-> std::fmt::Result where W: std::fmt::Write";

function bookMethods(format: Format): Table {
  return {
    [`to_${format}(&self) -> String`]: (self: MetaGraph, call: Call) =>
      draw(self, format, undefined, call),
    [`write_${format}(&self, W) ${writes}`]: (self: MetaGraph, output: Value, call: Call) =>
      write(output, draw(self, format, undefined, call), call),
  };
}

function configuredMethods(format: Format): Table {
  return {
    [`to_${format}(&self, &WriteConfig) -> String`]: (self: MetaGraph, config: Data, call: Call) =>
      draw(self, format, config, call),
    [`write_${format}(&self, W, &WriteConfig) ${writes}`]: (
      self: MetaGraph,
      output: Value,
      config: Data,
      call: Call,
    ) => write(output, draw(self, format, config, call), call),
    [`open_${format}(&self, &WriteConfig) -> std::io::Result<()>`]: (
      self: MetaGraph,
      config: Data,
      call: Call,
    ) => open(self, format, config, call),
  };
}

function configuredLibrary(module: string, graph: string): Library {
  const lacks = ["Display", "PartialEq", "Eq", "PartialOrd", "Ord", "Hash"];
  const fields = Object.fromEntries(Object.keys(switches).map((name) => [name, "bool"]));
  const config = structure(`${module}::WriteConfig`, fields, { lacks: [...lacks, "Copy"] });
  const formats = enumeration(`${module}::WriteGraphType`, { Mermaid: [], Dot: [] }, { lacks });
  return [
    onCommandLine(config, switches),
    onCommandLine(formats, { Mermaid: "For Mermaid", Dot: "For Graphviz" }),
    implement("Default for WriteConfig", {
      default: () => constructorOf(config)(...Object.keys(switches).map(() => false)),
    }),
    methods(graph, {
      ...configuredMethods("mermaid"),
      ...configuredMethods("dot"),
      "open_graph(&self, WriteGraphType, Option<WriteConfig>) -> std::io::Result<()>": (
        self: MetaGraph,
        { name }: Data,
        given: Value,
        call: Call,
      ) => {
        const config = isSome(given) ? (payload(given) as Data) : undefined;
        return open(self, name === "Dot" ? "dot" : "mermaid", config, call);
      },
    }),
  ];
}

export function metaGraphLibrary(dialect: Dialect): Library {
  const { crate, formerCrate, flowType, bookLibrary: isBook } = dialect;
  const lang = dialect.engine.languageCrate;
  const graph = `${lang}::graph::${isBook ? "HydroflowGraph" : "DfirGraph"}`;
  return [
    opaque(graph, { lacks: ["Clone", "Copy", "Display", "PartialEq"] }),
    reexport(`${crate}::lang::graph`, `${lang}::graph`),
    methods(`${crate}::${flowType}<T>`, {
      [`meta_graph(&self) -> Option<&${graph}>`]: (flow: RunningFlow) =>
        some(new MetaGraph(flow.graph)),
    }),
    ...(isBook
      ? [methods(graph, { ...bookMethods("mermaid"), ...bookMethods("dot") })]
      : configuredLibrary(`${lang}::graph`, graph)),
    ...(formerCrate ? [reexport(`${formerCrate}_lang`, lang)] : []),
  ];
}
