/** Turns calls of methods into the facts that spec/burn-streams.md starts from. */
import type { Span } from "../../base/source.js";
import type { IntegerType, MethodName } from "../check/tree.js";
import type { Routine } from "./coroutine.js";
import type { Frame } from "./frame.js";
import { integerOf, parseInteger } from "./scalars.js";
import { streamOf, streamOfText, textOf, type Stream, type Value } from "./stream.js";
import { complete, drain, next, peek } from "./transfer.js";

export type StreamMethod = Exclude<MethodName, "next" | "eof" | "ascii"> | "equals" | "delimiter";

export interface Methods {
  /** Gives the stream `Out` of the fact `method(Out, stream, argument)`. Nothing runs until it is wanted. */
  call(method: StreamMethod, stream: Stream, argument?: Stream | bigint): Stream;
}

export function* applyMethod(
  frame: Frame,
  name: MethodName,
  [receiver, argument]: readonly Value[],
  span: Span,
): Routine<Value> {
  if (name === "ascii") return streamOfText(String(integerOf(receiver, span)));
  const { methods } = frame.machine;
  const stream = streamOf(receiver);
  frame.reach(span);
  switch (name) {
    case "next":
      return yield* next(stream);
    case "eof":
      return (yield* peek(stream)) === null;
    case "len":
      return yield* next(methods.call(name, stream));
    case "get":
      return yield* next(methods.call(name, stream, integerOf(argument, span)));
    case "starts_with":
      return yield* next(methods.call(name, stream, streamOf(argument)));
    case "consume":
      return yield* complete(methods.call(name, stream, integerOf(argument, span)));
    case "skip":
      yield* complete(methods.call(name, stream, integerOf(argument, span)));
      return stream;
    case "chain":
      return methods.call(name, stream, streamOf(argument));
    case "cycle":
      return methods.call(name, stream);
    case "split": {
      const delimiter = yield* complete(methods.call("delimiter", streamOf(argument)));
      return methods.call(name, stream, delimiter);
    }
  }
}

export function* parse(frame: Frame, value: Value, type: IntegerType, span: Span): Routine<bigint> {
  frame.reach(span);
  return parseInteger(textOf(yield* drain(streamOf(value))), type, span);
}
