/** Reading and writing files. */
import { checkLimit } from "../../base/limits.js";
import { Refusal, type Reader } from "../../world/world.js";
import { functions, methods, opaque, type Call, type Library } from "../../rust/library.js";
import { unsupported, type Sequence, type Value } from "../../rust/runtime/value.js";
import { byteArray, byteSequence, concatenated } from "./byte-arrays.js";
import { IoFailure, ioResult } from "./io.js";
import { pathText } from "./path.js";
import { decode, readable, Source } from "./readers.js";
import { err, success } from "./result.js";
import { systemError } from "./system-error.js";

function open(path: Value, call: Call): Reader {
  const { world } = call.run;
  const name = pathText(path, call);
  const reader = world.openFile(name);
  if (reader) return reader;
  const entry = world.entryAt(name);
  if (entry === undefined) throw new IoFailure(systemError("ENOENT"));
  if (entry !== "folder") unsupported("an unreadable file");
  // A folder can be opened, but not read.
  return {
    read() {
      throw new IoFailure(systemError("EISDIR"));
    },
  };
}

function read(path: Value, call: Call): Uint8Array {
  const reader = open(path, call);
  const chunks: Uint8Array[] = [];
  for (let size = 0, chunk; (chunk = reader.read());) {
    checkLimit(call.run.limits, "size", (size += chunk.length));
    chunks.push(new Uint8Array(chunk));
  }
  return concatenated(chunks);
}

function write(path: Value, contents: Value, call: Call): Value {
  const { world } = call.run;
  const name = pathText(path, call);
  const bytes = call.resolve("<C as AsRef<[u8]>>::as_ref")(contents) as Sequence;
  // A scripted world would make the folder, where a real one does not.
  const folder = /^(.+)\/[^/]*$/.exec(name)?.[1];
  if (folder && !world.entryAt(folder)) return err(systemError("ENOENT"));
  if (world.entryAt(name) === "folder") return err(systemError("EISDIR"));
  try {
    const writer = world.createFile(name);
    writer.write(byteArray(bytes));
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
      ioResult(() => byteSequence(read(path, call))),
    [`read_to_string(P) -> std::io::Result<String> ${bound}`]: (path: Value, call: Call) =>
      ioResult(() => decode(read(path, call))),
    [`write(P, C) -> std::io::Result<()> ${bound}, C: AsRef<[u8]>`]: write,
  }),
  opaque("std::fs::File", { lacks: ["Debug", "Display", "Clone"] }),
  methods("std::fs::File", {
    [`open(P) -> std::io::Result<Self> ${bound}`]: (path: Value, call: Call) =>
      ioResult(() => {
        const reader = open(path, call);
        return new Source(() => reader.read(), true);
      }),
  }),
  readable("std::fs::File"),
];
