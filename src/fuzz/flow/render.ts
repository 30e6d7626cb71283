/** Writes a sketch as a Rust program. */
import type { Inputs } from "../../suite/case.js";
import { entryOf } from "./catalogue.js";
import { channelsOf, sendsIn } from "./channels.js";
import { circuitOf } from "./circuit.js";
import { pipelinesOf, type Pipeline } from "./pipelines.js";
import { pause } from "./recipes/io.js";
import { sideEnum } from "./recipes/streams.js";
import { dialectOf, type FlowSketch, type Report, type Round, type Step } from "./sketch.js";
import { itemDeclarations, rustOfBatch, spelled } from "./spelling.js";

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
  const { crate, macros } = dialectOf(sketch);
  const pipelines = pipelinesOf(circuitOf(sketch)).map((it) => {
    return { ...it, stages: it.stages.map((stage) => spelled(stage, sketch)) };
  });
  const flows = [false, true]
    .map((isSecond) => pipelines.filter((it) => it.isInSecondFlow === isSecond))
    .filter((own) => own.length > 0);
  const names = ["flow", "second"].slice(0, flows.length);
  const uses = (report: Report) => sketch.steps.some((step) => step.report === report);
  const statements = (when: "setUp" | "afterRound") =>
    sketch.steps.flatMap((it) => entryOf(sketch, it)[when]?.replaceAll("$id", `${it.id}`) ?? []);
  const main = [
    ...(uses("counter") ? [declareCounter] : []),
    ...(uses("channel") ? declareLog : []),
    ...channelsOf(sketch),
    ...statements("setUp"),
    ...sketch.steps.flatMap((step) => gatheringOf(step, sketch)),
    ...flows.flatMap((own, i) => [
      `let mut ${names[i]} = ${crate}::${macros[0]}! {`,
      ...blockOf(own, 0).map((line) => indent + line),
      "};",
    ]),
    ...sketch.rounds.flatMap(({ call }, round) => [
      ...sendsIn(sketch, round),
      ...names.toReversed().map((name) => `${name}.${methodOf(call, sketch)};`),
      // Each line names its tick, and a line of dashes shows where `run_available` stopped.
      ...(call === "run_available" ? ['println!("--");'] : []),
      ...(uses("channel") ? [printLog] : []),
      ...statements("afterRound"),
    ]),
  ];
  const body = main.map((line) => indent + spelled(line, sketch)).join("\n");
  const head = sketch.isAsync ? `#[${crate}::main]\nasync fn main() {` : "fn main() {";
  return [...preambleFor(body, sketch), "", head, body, "}", ""].join("\n");
}

/** Runs a source in a flow of its own. The tick at the end would bring what it emits too often. */
function gatheringOf(step: Step, sketch: FlowSketch): string[] {
  const { gathers, page, args = {} } = entryOf(sketch, step);
  if (!gathers) return [];
  const tick = `reader.${methodOf("run_tick", sketch)};`;
  const block = [
    "let came = std::rc::Rc::new(std::cell::RefCell::new(Vec::new()));",
    "let keeper = came.clone();",
    `let mut reader = $crate::${dialectOf(sketch).macros[0]}! {`,
    `${indent}${page}(${Object.values(args).join(", ")})`,
    `${indent}${indent}-> for_each(${gathers.keep.replace("$keep", "keeper.borrow_mut().push")});`,
    "};",
    `while came.borrow().len() < ${gathers.count} { ${tick} ${pause} }`,
    tick,
    "let came = came.take();",
    `${gathers.items}.collect()`,
  ];
  return ["let gathered$id: Vec<Item> = {", ...block.map((line) => indent + line), "};"].map(
    (line) =>
      line
        .replaceAll("$id", `${step.id}`)
        .replace("$count", `${step.items.length}`)
        .replace("$items", () => rustOfBatch(step)),
  );
}

/** The files and the standard input that the program reads. */
export function inputsOf(sketch: FlowSketch): Inputs {
  const inputs = sketch.steps.flatMap((step) => {
    const { reads } = entryOf(sketch, step);
    if (!reads) return [];
    return { file: reads.file?.replace("$id", `${step.id}`), text: reads.text(step.items) };
  });
  const files = inputs.flatMap(({ file, text }) => (file ? [[file, text] as const] : []));
  const stdin = inputs.find(({ file }) => !file)?.text;
  return { ...(stdin && { stdin }), ...(files.length > 0 && { files: Object.fromEntries(files) }) };
}

function methodOf(call: Round["call"], sketch: FlowSketch): string {
  if (dialectOf(sketch).asyncTicks) return sketch.isAsync ? `${call}().await` : `${call}_sync()`;
  return sketch.isAsync && call === "run_available" ? `${call}_async().await` : `${call}()`;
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

/** Declares only what the flow uses. */
function preambleFor(flow: string, sketch: FlowSketch): string[] {
  const { crate, pullModule: pull } = dialectOf(sketch);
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
  const enums = flow.includes("Side::")
    ? [`#[derive(${crate}::DemuxEnum)]`, spelled(sideEnum, sketch)]
    : [];
  return [...uses, ...itemDeclarations(sketch, flow), ...enums];
}
