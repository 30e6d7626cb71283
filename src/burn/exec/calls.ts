import type { Span } from "../../base/source.js";
import type { BuiltinName, BurnFunction, Call, Type } from "../check/tree.js";
import { Coroutine, type Routine } from "./coroutine.js";
import { evaluateAll } from "./expressions.js";
import { Frame } from "./frame.js";
import { parse } from "./methods.js";
import { integerOf } from "./scalars.js";
import { runBlock } from "./statements.js";
import { Stream, streamOf, textOf, type Value } from "./stream.js";
import { deliver, drain } from "./transfer.js";

export function* call(caller: Frame, node: Call): Routine<Value[]> {
  const values = yield* evaluateAll(caller, node.values);
  const args: Value[] = [];
  for (const { from, parse: type } of node.bindings) {
    args.push(type ? yield* parse(caller, values[from], type, node.span) : values[from]);
  }
  caller.reach(node.span);
  caller.machine.run.step();
  if (node.kind === "builtin") {
    const results = yield* callBuiltin(caller, node.name, args[0], node.span);
    caller.hold(results);
    return results;
  }
  const callee = caller.machine.functions[node.callee];
  return callee.isLazy ? callLazily(caller, callee, args) : yield* callNow(caller, callee, args);
}

function* callBuiltin(frame: Frame, name: BuiltinName, arg: Value, span: Span): Routine<Value[]> {
  const { outside } = frame.machine;
  switch (name) {
    case "SOURCES::stdin":
      return [outside.stdin];
    case "SOURCES::args":
      return [outside.args()];
    case "SOURCES::raw_args":
      return [outside.rawArgs()];
    case "SOURCES::tcp":
      return outside.accept(Number(integerOf(arg, span)));
    case "SOURCES::file":
      return outside.openFile(textOf(yield* drain(streamOf(arg))));
    case "SINKS::file":
      return [outside.createFile(textOf(yield* drain(streamOf(arg))))];
    case "SINKS::stdout":
      return [outside.stdout];
    case "SINKS::stderr":
      return [outside.stderr];
  }
}

function* callNow(caller: Frame, callee: BurnFunction, args: readonly Value[]): Routine<Value[]> {
  const frame = enter(new Frame(caller.machine, caller.coroutine, callee), args);
  yield { body: runBlock(frame, callee.body) };
  const results = callee.outputs.map((slot) => frame.get(slot));
  caller.hold(results);
  leave(frame);
  return results;
}

function callLazily({ machine }: Frame, callee: BurnFunction, args: readonly Value[]): Stream[] {
  const frame = enter(new Frame(machine, new Coroutine(machine.run.limits), callee), args);
  const outputs = callee.outputs.map((slot) => streamOf(frame.get(slot)));
  start(frame, outputs);
  return outputs;
}

/** Makes a frame's coroutine the producer of `outputs`. */
export function start(frame: Frame, outputs: readonly Stream[]): void {
  frame.reach(frame.callee.span);
  frame.coroutine.prepare(produce(frame), outputs);
}

function* produce(frame: Frame): Routine {
  yield* runBlock(frame, frame.callee.body);
  yield* deliver(frame);
  leave(frame);
  for (const output of frame.coroutine.outputs) output.close();
}

function enter(frame: Frame, args: readonly Value[]): Frame {
  const { parameters, outputs, variables } = frame.callee;
  parameters.forEach((slot, i) => frame.set(slot, args[i]));
  for (const slot of outputs) frame.set(slot, initialValueOf(variables[slot].type));
  return frame;
}

function leave(frame: Frame): void {
  frame.clear(frame.callee.parameters);
  frame.clear(frame.callee.outputs);
}

function initialValueOf(type: Type): Value {
  if (type.kind === "stream") return new Stream();
  return type.kind === "integer" ? 0n : false;
}
