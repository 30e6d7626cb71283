/** Reading and writing whole files, and the program's arguments. */
import { checkLimit } from "../../base/limits.js";
import { Refusal } from "../../world/world.js";
import { functions, type Call, type Library } from "../../rust/library.js";
import { Iter } from "../../rust/runtime/iterator.js";
import { Sequence, unsupported, type Value } from "../../rust/runtime/value.js";
import { pathText } from "./path.js";
import { err, ok, success } from "./result.js";
import { invalidUtf8, systemError } from "./system-error.js";
import { bytesOf, decodeLossy } from "./utf8.js";

function read(path: Value, call: Call, finish: (bytes: Sequence) => Value): Value {
  const { world, limits } = call.run;
  const name = pathText(path, call);
  const reader = world.openFile(name);
  if (!reader) {
    const entry = world.entryAt(name);
    if (entry === undefined) return err(systemError("ENOENT"));
    return entry === "folder" ? err(systemError("EISDIR")) : unsupported("an unreadable file");
  }
  const bytes: bigint[] = [];
  for (let chunk = reader.read(); chunk; chunk = reader.read()) {
    checkLimit(limits, "size", bytes.length + chunk.length);
    for (const byte of chunk) bytes.push(BigInt(byte));
  }
  return finish(new Sequence(bytes));
}

function asText(bytes: Sequence): Value {
  const text = decodeLossy(bytes);
  return bytesOf(text).equals(bytes) ? ok(text) : err(invalidUtf8());
}

function write(path: Value, contents: Value, call: Call): Value {
  const { world } = call.run;
  const name = pathText(path, call);
  const { items } = call.resolve("<C as AsRef<[u8]>>::as_ref")(contents) as Sequence;
  // A scripted world would make the folder, where a real one does not.
  const folder = /^(.+)\/[^/]*$/.exec(name)?.[1];
  if (folder && !world.entryAt(folder)) return err(systemError("ENOENT"));
  if (world.entryAt(name) === "folder") return err(systemError("EISDIR"));
  try {
    const writer = world.createFile(name);
    writer.write(Uint8Array.from(items, Number));
    writer.close();
    return success;
  } catch (error) {
    if (error instanceof Refusal) return err(systemError(error.code ?? error.message));
    throw error;
  }
}

const bound = "where P: AsRef<std::path::Path>";

export const fsLibrary: Library = [
  functions("std::fs", {
    [`read(P) -> std::io::Result<Vec<u8>> ${bound}`]: (path: Value, call: Call) =>
      read(path, call, ok),
    [`read_to_string(P) -> std::io::Result<String> ${bound}`]: (path: Value, call: Call) =>
      read(path, call, asText),
    [`write(P, C) -> std::io::Result<()> ${bound}, C: AsRef<[u8]>`]: write,
  }),
  functions("std::env", {
    "args() -> Iter<String>": (call: Call) => Iter.of(call.run.world.args),
  }),
];
