/** A sketch as Rust: a function that builds the flow, and the simulator tests of it. */
import { Invalid } from "../../base/errors.js";
import { operatorNamed } from "./catalogue.js";
import { carriesAnyItem, formOf, type ItemForm } from "./items.js";
import type { Operator } from "./operator.js";
import { keepsToRepertoire } from "./repertoire.js";
import { callsOf, defaultMembers, matches, readable, shapesOf } from "./sketch.js";
import type { Call, HydroSketch, Input, Shape, Site } from "./sketch.js";
import { wordingOf, type Wording } from "./wording.js";

const phrases = new Map([
  ["nondet", "nondet!(/** any will do */)"],
  ["tcp", "TCP.fail_stop().bincode()"],
  ["key", "q!(|n| (n % 2, n))"],
  ["pair", "q!(|(a, b)| (a * 10 + b) % 1000)"],
  ["append", "q!(|all, n| *all = (*all * 10 + n) % 1000)"],
  ["add", "q!(|sum, n| *sum += n, commutative = manual_proof!(/** addition */))"],
]);

const imports = [
  ["NoOrder", "live_collections::stream"],
  ["TotalOrder", "live_collections::stream"],
  ["MemberId", "location"],
  ["CLUSTER_SELF_ID", "location::cluster"],
];

const tags = { first: "First", second: "Second", workers: "Worker" };

/** Gives the expression for a call of the operator, with its `$` words. */
type Spelling = (operator: Operator, call: Call) => string;

/** Throws if the sketch is not well typed. */
export function render(
  sketch: HydroSketch,
  dialect: string,
  spell: Spelling = ({ code }) => code,
): string {
  const wording = wordingOf(dialect);
  const shapes = shapesOf(sketch.steps);
  if (!sketch.outputs.every((index) => matches(shapes[index], readable))) {
    throw new Invalid("a test can read only a stream that is outside any tick");
  }
  if (!keepsToRepertoire(sketch, dialect)) {
    throw new Invalid(`the simulator of ${dialect} cannot run this program`);
  }
  const flow = flowOf(sketch, shapes, (operator, call) => wording.call(spell(operator, call))).join(
    "\n",
  );
  const used = imports.filter(([name]) => flow.includes(name));
  const lines = [
    ...used.map(([name, module]) => `use hydro_lang::${module}::${name};`),
    "use hydro_lang::prelude::*;",
    "",
    ...sitesOf(shapes).map((site) => `pub struct ${tags[site]};`),
    ...formOf(sketch.item).definition,
    "",
    flow,
    "",
    "#[cfg(test)]",
    "mod tests {",
    ...indented(
      formOf(sketch.item).definition.length > 0 ? [`use super::${formOf(sketch.item).type};`] : [],
    ),
    ...indented(["use hydro_lang::prelude::*;", ...testsOf(sketch, shapes, wording)]),
    "}",
  ];
  return `${lines.join("\n")}\n`;
}

function flowOf(sketch: HydroSketch, shapes: readonly Shape[], spell: Spelling): string[] {
  const uses = [...callsOf(sketch).flatMap((call) => call.operands), ...sketch.outputs];
  const take = (index: number) => {
    uses.splice(uses.indexOf(index), 1);
    return uses.includes(index) ? `s${index}.clone()` : `s${index}`;
  };
  const form = formOf(sketch.item);
  // The steps whose items are of the program's own type. Those of the others are numbers.
  const packed = new Set(inputsOf(sketch).map(([index]) => index));
  const takeAs = (isPacked: boolean) => (index: number) => {
    if (!sketch.item || packed.has(index) === isPacked) return take(index);
    return `${take(index)}.map(q!(${isPacked ? `|n| ${form.pack}` : `|it| ${form.unpack}`}))`;
  };
  const ticks = new Map<string, Site>();
  const statements = sketch.steps.flatMap((step, index) => {
    if ("items" in step) return step.isSource ? [`let s${index} = ${sourceOf(step)};`] : [];
    const { site, depth, isOrdered } = shapes[step.operands[0]];
    const tick = `${site}_tick${depth}`;
    const order = isOrdered ? "TotalOrder" : "NoOrder";
    const template = spell(operatorNamed(step.operator), step).replaceAll("$order", order);
    if (carriesAnyItem(template)) packed.add(index);
    const [a, b] = step.operands.map(takeAs(packed.has(index)));
    const { pack, unpack } = form;
    const [n, members] = [step.constant, sketch.members ?? defaultMembers].map(String);
    const code = filled(template, { a, b, tick, here: site, n, members, pack, unpack });
    if (code.includes(tick)) ticks.set(tick, site);
    return `let s${index} = ${code};`.split("\n");
  });
  const parameters = [
    ...sitesOf(shapes).map((site) => `${site}: &${locationOf(site)},`),
    ...inputsOf(sketch).map(([index]) => `s${index}: ${typeOf(shapes[index], form)},`),
  ];
  return [
    "pub fn build<'a>(",
    ...indented(parameters),
    `) -> ${tupleOf(sketch.outputs.map((index) => typeOf(shapes[index], form)))} {`,
    ...indented([...ticks].map(([tick, site]) => `let ${tick} = ${site}.tick();`)),
    ...indented([...statements, tupleOf(sketch.outputs.map(takeAs(true)))]),
    "}",
  ];
}

function sourceOf({ site, items }: Input): string {
  const source = `${site}.source_iter(q!([${items.map((it) => `${it}u32`).join(", ")}]))`;
  return `Stream::<u32, _, Unbounded>::from(${source})`;
}

function filled(template: string, own: Readonly<Record<string, string>>): string {
  const words = new Map([...phrases, ...Object.entries(own)]);
  const fill = (whole: string, word: string) => words.get(word) ?? whole;
  return template.replace(/\$([a-z]+?)(?=u32|\b)/g, fill);
}

function testsOf(sketch: HydroSketch, shapes: readonly Shape[], wording: Wording): string[] {
  const { outputs, pause, claim } = sketch;
  const { members = defaultMembers } = sketch;
  const form = formOf(sketch.item);
  const sends = inputsOf(sketch).flatMap((input) => sendsOf(input, members, form));
  const reads = outputs.flatMap((index) => readsOf(index, shapes[index], members));
  const names = reads.map((_, index) => `seen${index}`);
  const { isOrdered, site } = shapes[outputs[0]];
  const pauses = pause !== undefined && pause < sends.length && isOrdered;
  const wait = wording.wait(`out${outputs[0]}`, site === "workers" ? "0" : "");
  const body = [
    ...(pauses ? sends.toSpliced(pause, 0, ...wait) : sends),
    ...reads.map((read, index) => `let ${names[index]}: Vec<${form.type}> = ${read}.await;`),
  ];
  const outcome = `println!("outcome: {:?}", ${tupleOf(pauses ? ["early", ...names] : names)});`;
  const assertion = `assert!(seen0.len() >= ${claim});`;
  return [
    ...testOf("outcomes", [...body, outcome], sketch, shapes),
    ...(claim === undefined ? [] : testOf("claim", [...body, assertion], sketch, shapes)),
  ];
}

function testOf(name: string, body: string[], sketch: HydroSketch, shapes: readonly Shape[]) {
  const sites = sitesOf(shapes);
  const inputs = inputsOf(sketch);
  const operands = [...sites.map((site) => `&${site}`), ...inputs.map(([index]) => `s${index}`)];
  const results = tupleOf(sketch.outputs.map((index) => `out${index}`));
  const port = (index: number) => (shapes[index].site === "workers" ? "cluster_output" : "output");
  const { members = defaultMembers } = sketch;
  const size = sites.includes("workers") ? `.with_cluster_size(&workers, ${members})` : "";
  const statements = [
    "let mut flow = FlowBuilder::new();",
    ...sites.map((site) => `let ${site} = flow.${site === "workers" ? "cluster" : "process"}();`),
    ...inputs.map(([index, { site }]) => `let (in${index}, s${index}) = ${site}.sim_input();`),
    `let ${results} = super::build(${operands.join(", ")});`,
    ...sketch.outputs.map((index) => `let out${index} = out${index}.sim_${port(index)}();`),
    `flow.sim()${size}.exhaustive(async || {`,
    ...indented(body),
    "});",
  ];
  return ["", "#[test]", `fn ${name}() {`, ...indented(statements), "}"];
}

/** A cluster's members get its items in turn. */
function sendsOf(
  [index, { site, isOrdered, items }]: readonly [number, Input],
  members: number,
  form: ItemForm,
): string[] {
  return items.map(form.literal).map((item, turn) => {
    if (site === "workers") return `in${index}.send(${turn % members}, ${item});`;
    return isOrdered ? `in${index}.send(${item});` : `in${index}.send_many_unordered([${item}]);`;
  });
}

function readsOf(index: number, { site, isOrdered }: Shape, members: number): string[] {
  const read = `out${index}.${isOrdered ? "collect" : "collect_sorted"}`;
  if (site !== "workers") return [`${read}()`];
  return Array.from({ length: members }, (_, member) => `${read}(${member})`);
}

/** Those that the test sends into. */
function inputsOf({ steps }: HydroSketch): (readonly [number, Input])[] {
  return steps.flatMap((step, index) =>
    "items" in step && !step.isSource ? [[index, step] as const] : [],
  );
}

function sitesOf(shapes: readonly Shape[]): Site[] {
  return [...new Set(shapes.map(({ site }) => site))].sort();
}

function locationOf(site: Site): string {
  return `${site === "workers" ? "Cluster" : "Process"}<'a, ${tags[site]}>`;
}

function typeOf({ site, isOrdered }: Shape, { type }: ItemForm): string {
  return `Stream<${type}, ${locationOf(site)}, Unbounded${isOrdered ? "" : ", NoOrder"}>`;
}

function tupleOf(parts: readonly string[]): string {
  return parts.length === 1 ? parts[0] : `(${parts.join(", ")})`;
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => line && `    ${line}`);
}
