/** Writes a sketch as a Rust program. */
import type { Dialect } from "../../flow/dialects.js";
import { catalogueOf } from "./catalogue.js";
import { circuitOf } from "./circuit.js";
import { arrayOf, pipelinesOf, type Pipeline } from "./pipelines.js";
import { sideEnum } from "./recipes/streams.js";
import { dialectOf, type FlowSketch, type Report, type Round, type Step } from "./sketch.js";

const indent = "    ";
const width = 100;

// The flow moves what it names, so its closures share these by reference.
const declareCounter = "let counter = &std::cell::Cell::new(0u32);";
const declareLog = [
  "let (log, logged) = std::sync::mpsc::channel::<(char, u32, u32)>();",
  "let log = &log;",
];
const printLog = 'for x in logged.try_iter() { println!("log {x:?}"); }';

export function render(sketch: FlowSketch): string {
  const dialect = dialectOf(sketch);
  const { crate, macros } = dialect;
  const flow = blockOf(pipelinesOf(circuitOf(sketch)), 0);
  const channels = sketch.steps.filter(
    ({ recipe }) => catalogueOf(dialect).entry(recipe).needs === "channel",
  );
  const uses = (report: Report) => sketch.steps.some((step) => step.report === report);
  const afterRound = uses("channel") ? [printLog] : [];
  const main = [
    ...(uses("counter") ? [declareCounter] : []),
    ...(uses("channel") ? declareLog : []),
    ...channels.map((step) => {
      const channel = `${crate}::util::unbounded_channel::<${carriesItems(step) ? "Item" : "()"}>()`;
      return `let (send${step.id}, input${step.id}) = ${channel};`;
    }),
    `let mut flow = ${crate}::${macros[0]}! {`,
    ...flow.map((line) => indent + line),
    "};",
    ...sketch.rounds.flatMap((round) => [...roundOf(round, channels, dialect), ...afterRound]),
  ];
  const preamble = preambleFor(flow.join("\n"), dialect);
  return [...preamble, "", "fn main() {", ...main.map((line) => indent + line), "}", ""].join("\n");
}

/** The channel of any other operator carries signals. */
function carriesItems({ recipe }: Step): boolean {
  return recipe === "source_stream";
}

/** The statements of a block so many loops deep. An inner loop stands where its first pipeline would. */
function blockOf(pipelines: readonly Pipeline[], depth: number): string[] {
  return pipelines.flatMap((pipeline) => {
    if (pipeline.scope.length === depth) return linesOf(pipeline.stages, depth);
    const inner = pipelines.filter(({ scope }) => scope[depth] === pipeline.scope[depth]);
    if (inner[0] !== pipeline) return [];
    return ["loop {", ...blockOf(inner, depth + 1).map((line) => indent + line), "};"];
  });
}

function linesOf([first, ...rest]: readonly string[], depth: number): string[] {
  const lines = [first];
  for (const stage of rest) {
    const joined = `${lines[lines.length - 1]} -> ${stage}`;
    if (joined.length + (2 + depth) * indent.length < width) lines[lines.length - 1] = joined;
    else lines.push(`${indent}-> ${stage}`);
  }
  return lines.with(-1, `${lines[lines.length - 1]};`);
}

/** Each line names its tick, and a line of dashes shows where `run_available` stopped. */
function roundOf({ sends, call }: Round, channels: readonly Step[], dialect: Dialect): string[] {
  const sending = channels.flatMap((step) => {
    const items = sends.filter((send) => send.step === step.id).flatMap((send) => send.items);
    if (items.length === 0) return [];
    const send = (item: string) => `send${step.id}.send(${item}).unwrap();`;
    return carriesItems(step)
      ? `for x in ${arrayOf(items)} { ${send("x")} }`
      : items.map(() => send("()"));
  });
  const running = `flow.${call}${dialect.asyncTicks ? "_sync" : ""}();`;
  return [...sending, running, ...(call === "run_available" ? ['println!("--");'] : [])];
}

/** Declares only what the flow uses. */
function preambleFor(flow: string, { crate, pullModule: pull }: Dialect): string[] {
  const imports: [RegExp, string][] = [
    [/HalfMultisetJoinState/, `${pull}::HalfMultisetJoinState`],
    [/Fold::new/, `${pull}::Fold`],
    [/Reduce::new/, `${pull}::Reduce`],
    [/EitherOrBoth/, "itertools::EitherOrBoth::{self, Both, Left, Right}"],
    [/\bMax\b/, "lattices::Max"],
    [/\bPair\b/, "lattices::{Pair, map_union::MapUnionSingletonMap}"],
    [/SetUnionHashSet/, "lattices::set_union::SetUnionHashSet"],
    [/Persistence::/, "util::Persistence"],
    // The `fold_keyed` of dfir_rs 0.14.0 expands to the bare names of the variants.
    [/PersistenceKeyed::/, "util::PersistenceKeyed::{self, Delete, Persist}"],
  ];
  const uses = imports
    .filter(([use]) => use.test(flow))
    .map(([, path]) => `use ${crate}::${path};`);
  const enums = flow.includes("Side::") ? [`#[derive(${crate}::DemuxEnum)]`, sideEnum] : [];
  return [...uses, "type Item = (u32, u32);", ...enums];
}
