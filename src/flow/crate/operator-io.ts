/** What the pages of operators name in `opens` and `functions`. */
import { tuple } from "../../datalog/term.js";
import { joinBytes } from "../../rust-lib/crates/bytes.js";
import { LinesCodec } from "../../rust-lib/crates/codec.js";
import { fromJson } from "../../rust-lib/crates/serde/index.js";
import { functions, implement, trait, type Call, type Library } from "../../rust/library.js";
import { stdin } from "../../rust-lib/net/async-io.js";
import { linesOf, textOf } from "../../rust-lib/net/reading.js";
import { ByteStream } from "../../rust-lib/net/byte-stream.js";
import { Framed } from "../../rust-lib/net/framed.js";
import { attempt, expectOk, noSuchFile } from "../../rust-lib/net/system.js";
import { failComparison } from "../../rust/exec/intrinsics.js";
import { inRange, integerRange } from "../../rust/runtime/numbers.js";
import { isIntegerName } from "../../rust/types/scalars.js";
import { nameOf } from "../../rust/types/type.js";
import type { Data, Value } from "../../rust/runtime/value.js";
import { payload } from "../../rust-lib/std/option.js";
import { pathText } from "../../rust-lib/std/path.js";
import { err, isOk, ok } from "../../rust-lib/std/result.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { currentExecutor } from "../../rust-lib/tasks/spawn.js";
import { interval } from "../../rust-lib/tasks/timers.js";
import type { Reader } from "../../world/world.js";
import { deserialize, serialize } from "./network.js";

function openFile(path: Value, call: Call, complaint?: string): Reader {
  return (
    call.run.world.openFile(pathText(path, call)) ?? (expectOk(err(noSuchFile), complaint) as never)
  );
}

function fileLines(path: Value, call: Call): Value {
  const file = openFile(path, call, "Failed to open file for reading");
  const input = { ready: () => true, poll: () => file.read() ?? new Uint8Array() };
  return linesOf(new ByteStream({ input, isThreaded: true }, call.run));
}

function jsonFile(path: Value, call: Call): Value {
  const file = openFile(path, call);
  let bytes: Uint8Array = new Uint8Array();
  for (let more; (more = file.read());) bytes = joinBytes(bytes, more);
  expectOk(textOf(bytes));
  return expectOk(fromJson(bytes, call.type("T"), call));
}

function fileSink(path: Value, appends: boolean, call: Call): Value {
  const [{ run }, name] = [call, pathText(path, call)];
  function open(): Value {
    const file = appends ? run.world.appendFile(name) : run.world.createFile(name);
    function write(bytes: Uint8Array): void {
      // tokio writes on another thread, and runs its other tasks meanwhile.
      if (schedulerOf(run).hasRival) run.choices.forgo?.("what runs while a file is written");
      file.write(bytes);
    }
    return new Framed(new ByteStream({ write }, run), new LinesCodec());
  }
  const sink = expectOk(attempt(open), "Failed to open file for writing");
  currentExecutor("runtime", run);
  return sink;
}

function decode(bytes: Value, address: Value, call: Call): Data {
  const result = deserialize(bytes, call);
  return isOk(result) ? ok(tuple(payload(result), address)) : result;
}

/** The range `0..` steps past a number before it gives that number. */
function position(count: bigint, call: Call): bigint {
  const name = nameOf(call.type("N")) ?? "";
  if (isIntegerName(name)) inRange(count + 1n, integerRange(name), "add");
  return count;
}

function failItem(expected: Value, item: Value, index: bigint, call: Call): never {
  const message = `Item (right) at index ${index} does not equal expected (left).`;
  return failComparison("==", [expected, item, message], call);
}

export const operatorIoLibrary: Library = [
  functions("operator_io", {
    "stdin_lines()": (call: Call) => linesOf(stdin(call)),
    "file_lines<P>()": fileLines,
    "json_file<T, P>()": jsonFile,
    "position<N>()": position,
    "fail_item<U, T>()": failItem,
    "interval()": interval,
    "file_sink<P>()": fileSink,
    "encode<T>()": serialize,
    "decode<T>()": decode,
    "unwrap()": (result: Data) => expectOk(result),
  }),
  trait("operator_io::Received<T, A>", { "decode()": null }),
  implement("Received<T, A> for bincode::Result<(T, A)>", { decode }),
  implement("Received<T, A> for (T, A)", {
    decode: (bytes: Value, address: Value, call: Call) => expectOk(decode(bytes, address, call)),
  }),
];
