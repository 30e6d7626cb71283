// Functions and statements as JavaScript. Names become numbers, so none of them reaches the output.
import type * as burn from "../../../src/burn/check/tree.js";
import { placeOf, type Span } from "../../../src/base/source.js";
import { condition, expression, integer, list } from "./expressions.js";
import { canPause, Frame } from "./frame.js";

type StatementOf<Kind> = Extract<burn.Statement, { kind: Kind }>;

export function compile({ functions, main }: burn.Program, runtime: URL): string {
  return [
    `import * as rt from ${JSON.stringify(runtime)};`,
    ...functions.map((owner, index) => definition(`f${index}`, new Frame(owner, functions))),
    `rt.start(f${functions.findIndex((owner) => owner === main)});`,
  ].join("\n");
}

const variable = (slot: burn.Slot) => `v${slot}`;

function definition(name: string, frame: Frame): string {
  const { owner } = frame;
  const head = `${name}(${owner.parameters.map(variable)})`;
  if (!owner.isLazy) return `function${canPause(owner) ? "*" : ""} ${head} {\n${body(frame)}\n}`;
  const call = `rt.produce(${owner.outputs.length}, function* (...outputs) {\n${body(frame)}\n})`;
  return `function ${head} {\nreturn ${call}${owner.outputs.length === 1 ? "[0]" : ""};\n}`;
}

/** `at` holds the place of the running statement, for a run-time error. */
function body(frame: Frame): string {
  const { owner } = frame;
  const code = `${block(owner.body, frame)}\n${leave([], frame)}`;
  const locals = [...owner.variables.keys()].filter((slot) => !owner.parameters.includes(slot));
  const outputs = owner.outputs.map((slot, index) => {
    const first = owner.isLazy ? `outputs[${index}]` : zero(owner.variables[slot].type);
    return `${variable(slot)} = ${first};`;
  });
  return [
    `let ${[mark(owner.span), ...locals.map(variable), ...frame.temporaries]};`,
    ...outputs,
    `try {\n${code}\n} catch (error) { throw rt.located(error, at); }`,
  ].join("\n");
}

function mark(span: Span): string {
  return `at = ${JSON.stringify(placeOf(span))}`;
}

function zero(type: burn.Type): string {
  if (type.kind === "integer") return integer(0n, type);
  return type.kind === "bool" ? "false" : "new rt.Stream()";
}

function block({ statements }: burn.Block, frame: Frame): string {
  const lines = statements.map((node) => `${mark(node.span)}; ${statement(node, frame)}`);
  return `{\n${lines.join("\n")}\n}`;
}

function statement(node: burn.Statement, frame: Frame): string {
  switch (node.kind) {
    case "block":
      return block(node.body, frame);
    case "assign":
      return assignment(node, frame);
    case "discard":
      return `[${list(node.values, frame)}];`;
    case "write":
      return write(node, frame);
    case "if": {
      const otherwise = node.otherwise ? ` else ${block(node.otherwise, frame)}` : "";
      return `if (${condition(node.condition, frame)}) ${block(node.then, frame)}${otherwise}`;
    }
    case "while": {
      const test = condition(node.condition, frame);
      return `while (${mark(node.span)}, ${test}) ${block(node.body, frame)}`;
    }
    case "for":
      return forLoop(node, frame);
    case "break":
    case "continue":
      return `${node.kind};`;
    case "return":
      return leave(node.values, frame);
    case "assert":
      return `rt.assert(${condition(node.condition, frame)});`;
  }
}

function assignment({ targets, values }: StatementOf<"assign">, frame: Frame): string {
  const names = targets.map((slot) => (slot === undefined ? frame.temporary() : variable(slot)));
  return `${unpack(names, values, frame)};`;
}

/** All values are found before any is stored. */
function unpack(names: readonly string[], values: burn.Values, frame: Frame): string {
  return `${packed(names.join(), names.length)} = ${packed(list(values, frame), names.length)}`;
}

/** One value stands for itself, and any other number of them is an array. */
function packed(values: string, count: number): string {
  return count === 1 ? values : `[${values}]`;
}

function write({ values, targets, modes }: StatementOf<"write">, frame: Frame): string {
  const from = modes.map(() => frame.temporary());
  const to = modes.map(() => frame.temporary());
  const writes = modes.map((mode, index) => {
    if (mode === "move") return frame.await(`rt.move(${from[index]}, ${to[index]})`);
    const append = `rt.append(${from[index]}, ${to[index]})`;
    return canPause(frame.owner) ? `if (${append}) yield` : append;
  });
  return `${[unpack(from, values, frame), unpack(to, targets, frame), ...writes].join("; ")};`;
}

function forLoop(node: StatementOf<"for">, frame: Frame): string {
  const stream = frame.temporary();
  const start = `${stream} = rt.stream(${expression(node.stream, frame)})`;
  const test = `${mark(node.span)}, (${variable(node.variable)} = ${stream}.next()) !== undefined`;
  return `for (${start}; ${test}; ) ${block(node.body, frame)}`;
}

function leave(values: burn.Values, frame: Frame): string {
  const { outputs, isLazy } = frame.owner;
  const results = values.length > 0 ? list(values, frame) : outputs.map(variable).join();
  if (isLazy) return `return yield* rt.deliver([${results}], outputs);`;
  return `return ${packed(results, outputs.length)};`;
}
