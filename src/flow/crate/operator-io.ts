/** What the pages of the I/O operators name in `opens` and `functions`. */
import { tuple } from "../../core/term.js";
import { joinBytes } from "../../rust/crates/bytes.js";
import { LinesCodec } from "../../rust/crates/codec.js";
import { fromJson } from "../../rust/crates/serde/index.js";
import { functions, type Call, type Library } from "../../rust/library.js";
import { linesOf, stdin, textOf } from "../../rust/net/async-io.js";
import { ByteStream } from "../../rust/net/byte-stream.js";
import { Framed } from "../../rust/net/framed.js";
import { attempt, expectOk, noSuchFile } from "../../rust/net/system.js";
import { unsupported, type Data, type Value } from "../../rust/runtime/value.js";
import { payload } from "../../rust/std/option.js";
import { err, isOk, ok } from "../../rust/std/result.js";
import { currentExecutor } from "../../rust/tasks/executors.js";
import { interval } from "../../rust/tasks/timers.js";
import type { Reader } from "../../world/world.js";
import { deserialize, serialize } from "./network.js";

function pathOf(path: Value): string {
  return typeof path === "string" ? path : unsupported("a path that is not a string");
}

function openFile(path: Value, { run }: Call, complaint?: string): Reader {
  return run.world.openFile(pathOf(path)) ?? (expectOk(err(noSuchFile), complaint) as never);
}

function stdinLines(call: Call): Value {
  currentExecutor("runtime", call.run);
  return linesOf(stdin(call));
}

function fileLines(path: Value, call: Call): Value {
  const file = openFile(path, call, "Failed to open file for reading");
  currentExecutor("runtime", call.run);
  const input = { ready: () => true, poll: () => file.read() ?? new Uint8Array() };
  return linesOf(new ByteStream({ input }, call.run));
}

function jsonFile(path: Value, call: Call): Value {
  const file = openFile(path, call);
  let bytes: Uint8Array = new Uint8Array();
  for (let more; (more = file.read()); ) bytes = joinBytes(bytes, more);
  expectOk(textOf(bytes));
  return expectOk(fromJson(bytes, call.type("T"), call));
}

function fileSink(path: Value, appends: boolean, { run }: Call): Value {
  function open(): Value {
    const file = appends ? run.world.appendFile(pathOf(path)) : run.world.createFile(pathOf(path));
    return new Framed(new ByteStream({ write: (bytes) => file.write(bytes) }, run), new LinesCodec());
  }
  const sink = expectOk(attempt(open), "Failed to open file for writing");
  currentExecutor("runtime", run);
  return sink;
}

function decode(bytes: Value, address: Value, call: Call): Data {
  const result = deserialize(bytes, call);
  return isOk(result) ? ok(tuple(payload(result), address)) : result;
}

export const operatorIoLibrary: Library = [
  functions("operator_io", {
    "stdin_lines()": stdinLines,
    "file_lines()": fileLines,
    "json_file<T>()": jsonFile,
    "interval()": interval,
    "file_sink()": fileSink,
    "encode<T>()": serialize,
    "decode<T>()": decode,
    "unwrap()": (result: Data) => expectOk(result),
  }),
];
