// The types of the sources, the sinks and the methods.
import type { BuiltinName, MethodName } from "./tree.js";
import {
  bool,
  bytes,
  streamOf,
  u16,
  u32,
  unknownInteger,
  unknownType,
  type OpenType,
} from "./types.js";

export interface Callee {
  readonly parameters: readonly OpenType[];
  readonly outputs: readonly OpenType[];
  readonly target:
    | { readonly kind: "call"; readonly callee: number }
    | { readonly kind: "builtin"; readonly name: BuiltinName };
}

function builtin(name: BuiltinName, parameters: OpenType[], outputs: OpenType[]): [string, Callee] {
  return [name, { parameters, outputs, target: { kind: "builtin", name } }];
}

export const builtins: ReadonlyMap<string, Callee> = new Map([
  builtin("SOURCES::stdin", [], [bytes]),
  builtin("SOURCES::args", [], [streamOf(bytes)]),
  builtin("SOURCES::raw_args", [], [bytes]),
  builtin("SOURCES::tcp", [u16], [bytes, bytes]),
  builtin("SOURCES::file", [bytes], [bool, bytes]),
  builtin("SINKS::file", [bytes], [bytes]),
  builtin("SINKS::stdout", [], [bytes]),
  builtin("SINKS::stderr", [], [bytes]),
]);

export interface Method {
  readonly name: MethodName | "parse";
  readonly receiver: OpenType;
  readonly parameters: readonly OpenType[];
  readonly output: OpenType;
}

/** Each use of a method has unknowns of its own. */
export function methodNamed(wanted: string): Method | undefined {
  const item = unknownType();
  const stream = streamOf(item);
  const methods: Method[] = [
    { name: "next", receiver: stream, parameters: [], output: item },
    { name: "get", receiver: stream, parameters: [u32], output: item },
    { name: "len", receiver: stream, parameters: [], output: u32 },
    { name: "eof", receiver: stream, parameters: [], output: bool },
    { name: "starts_with", receiver: stream, parameters: [stream], output: bool },
    { name: "consume", receiver: stream, parameters: [u32], output: stream },
    { name: "skip", receiver: stream, parameters: [u32], output: stream },
    { name: "chain", receiver: stream, parameters: [stream], output: stream },
    { name: "cycle", receiver: stream, parameters: [], output: stream },
    { name: "split", receiver: stream, parameters: [stream], output: streamOf(stream) },
    { name: "parse", receiver: bytes, parameters: [], output: unknownInteger() },
    { name: "ascii", receiver: unknownInteger(), parameters: [], output: bytes },
  ];
  return methods.find(({ name }) => name === wanted);
}
