/** What a hand-written `fmt` method can call, and `fmt::Write`. */
import {
  alias,
  constructorOf,
  enumeration,
  functions,
  implement,
  methods,
  opaque,
  structure,
  trait,
  type Call,
  type Library,
} from "../../rust/library.js";
import type { FormatArguments } from "../../rust/runtime/format-arguments.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Sink, succeeds, TextBuffer, writeFailed } from "../../rust/runtime/sink.js";
import {
  Char,
  Data,
  Native,
  pointee,
  Slot,
  type Callable,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { formatTraits, type FormatSpec } from "../../rust/syntax/format-string.js";
import { none, option, some } from "./option.js";
import { err, isOk, success } from "./result.js";
import { append } from "./string.js";

type Output = Place<Formatter>;

const errorType = structure("std::fmt::Error", [], {
  display: () => "an error occurred when formatting an argument",
});

/** The `fmt::Result` of writing to a sink. The program goes on next, so nothing is held back. */
export function written(sink: Sink, write: () => void): Value {
  const isWritten = succeeds(write);
  sink.flush();
  return isWritten ? success : err(constructorOf(errorType)());
}

export function writing(output: Output, write: (formatter: Formatter) => void): Value {
  const formatter = output.get();
  return written(formatter.sink, () => write(formatter));
}

const writeStr = (output: Output, text: string) => writing(output, (it) => it.write(text));

const writeArguments = (sink: Sink, args: FormatArguments) =>
  written(sink, () => args.writeTo(sink));

const writeFmt = (output: Output, args: FormatArguments) => writeArguments(output.get().sink, args);

/** A writer of the program's own sees each piece, and Rust does not say where it cuts a value. */
export function forgoPieces({ pieces }: FormatArguments, { run }: Call): void {
  if (pieces.some((piece) => typeof piece !== "string"))
    run.choices.forgo?.("the pieces in which a value's text reaches a writer");
}

/** Calls the methods of the `fmt::Write` whose type is spelt `type`. */
class Writer extends Sink {
  constructor(
    private readonly place: Place,
    private readonly type: string,
    private readonly call: Call,
  ) {
    super(call.run.limits);
  }

  write(text: string): void {
    this.send("write_str", text);
  }

  override repeat(char: string, count: number): void {
    for (let i = 0; i < count; i++) this.send("write_char", Char.of(char));
  }

  private send(method: string, value: Value): void {
    const write = this.call.resolve(`<${this.type} as std::fmt::Write>::${method}`);
    if (!isOk(write(this.place, value))) throw writeFailed;
  }
}

const alignment = enumeration("std::fmt::Alignment", { Left: [], Right: [], Center: [] });
const alignmentNames = { "<": "Left", ">": "Right", "^": "Center" };
const count = (n: number | undefined) => option(n === undefined ? n : BigInt(n));

const formatterMethods = methods("Formatter", {
  "write_str(&mut self, &str) -> std::fmt::Result": writeStr,
  "write_fmt(&mut self, Arguments) -> std::fmt::Result": writeFmt,
  "pad(&mut self, &str) -> std::fmt::Result": (output: Output, text: string) =>
    writing(output, (it) => it.pad(text)),
  "pad_integral(&mut self, bool, &str, &str) -> std::fmt::Result": (
    output: Output,
    isNonNegative: boolean,
    prefix: string,
    digits: string,
  ) => writing(output, (it) => it.padNumber(!isNonNegative, prefix, digits)),
  "sign_minus(&self) -> bool": ({ spec }: Formatter) => spec.minus ?? false,
  "alternate(&self) -> bool": ({ spec }: Formatter) => spec.alternate,
  "sign_plus(&self) -> bool": ({ spec }: Formatter) => spec.plus,
  "sign_aware_zero_pad(&self) -> bool": ({ spec }: Formatter) => spec.zero,
  "fill(&self) -> char": ({ spec }: Formatter) => Char.of(spec.fill),
  "width(&self) -> Option<usize>": ({ spec }: Formatter) => count(spec.width),
  "precision(&self) -> Option<usize>": ({ spec }: Formatter) => count(spec.precision),
  "align(&self) -> Option<Alignment>": ({ spec }: Formatter) =>
    spec.align ? some(constructorOf(alignment, alignmentNames[spec.align])()) : none,
});

function formatTrait(name: FormatSpec["trait"]): Library {
  const fmt = (value: Value, output: Output, call: Call) =>
    writing(output, (it) => it.as(name, call.type("Self")).part(value));
  const declaration = trait(`std::fmt::${name}`, {
    "fmt(&self, &mut Formatter) -> std::fmt::Result": fmt,
  });
  if (name === "Debug" || name === "Display") return [declaration];
  const numbers = name.endsWith("Exp") ? ["Integer", "Float"] : ["Integer"];
  return [
    declaration,
    ...numbers.map((bound) => implement(`${name} for T where T: ${bound}`)),
    ...["&T", "Wrapping<T>"].map((type) => implement(`${name} for ${type} where T: ${name}`)),
  ];
}

class FromFn extends Native {
  constructor(private readonly write: Callable) {
    super();
  }

  override display(formatter: Formatter): void {
    formatter.sink.flush();
    if (!isOk(this.write(new Slot(formatter)))) throw writeFailed;
  }

  override debug(formatter: Formatter): void {
    this.display(formatter);
  }
}

function writeToOwn(self: Place, args: FormatArguments, type: string, call: Call): Value {
  if (pointee(self) instanceof Data) forgoPieces(args, call);
  return writeArguments(new Writer(self, type, call), args);
}

/** Rust may also know the text when the arguments are literals. */
function literalText({ pieces }: FormatArguments, { run }: Call): Value {
  if (pieces.every((piece) => typeof piece === "string")) return some(pieces.join(""));
  run.choices.forgo?.("which arguments are formatted as a program is compiled");
  return none;
}

const forwarded = (method: string) => (self: Place, value: Value, call: Call) =>
  call.resolve(`<W as std::fmt::Write>::${method}`)(self.get(), value);

export const fmtLibrary: Library = [
  ...formatTraits.flatMap(formatTrait),
  errorType,
  implement("Error for std::fmt::Error"),
  implement("Default for std::fmt::Error", { default: () => constructorOf(errorType)() }),
  alias("std::fmt::Result", "Result<(), std::fmt::Error>"),
  opaque("std::fmt::Arguments"),
  methods("Arguments", { "as_str(&self) -> Option<&str>": literalText }),
  opaque("std::fmt::Formatter"),
  opaque("std::fmt::FromFn<F>"),
  functions("std::fmt", {
    "from_fn(F) -> std::fmt::FromFn<F> where F: Fn(&mut Formatter) -> std::fmt::Result": (
      write: Callable,
    ) => new FromFn(write),
    "format(Arguments) -> String": (args: FormatArguments, call: Call) =>
      args.text(call.run.limits),
    "write(&mut W, Arguments) -> std::fmt::Result where W: std::fmt::Write": (
      self: Place,
      args: FormatArguments,
      call: Call,
    ) => writeToOwn(self, args, "W", call),
  }),
  alignment,
  formatterMethods,
  trait("std::fmt::Write", {
    "write_str(&mut self, &str) -> std::fmt::Result": null,
    "write_fmt(&mut self, Arguments) -> std::fmt::Result": (
      self: Place,
      args: FormatArguments,
      call: Call,
    ) => writeToOwn(self, args, "Self", call),
    "write_char(&mut self, char) -> std::fmt::Result": (self: Place, { text }: Char, call: Call) =>
      call.resolve("<Self as std::fmt::Write>::write_str")(self, text),
  }),
  implement("std::fmt::Write for Formatter", { write_str: writeStr, write_fmt: writeFmt }),
  implement("std::fmt::Write for String", {
    write_str: (self: Place<string>, text: string, call: Call) => {
      append(self, text, call);
      return success;
    },
    write_fmt: (self: Place<string>, args: FormatArguments, call: Call) =>
      writeArguments(new TextBuffer(call.run.limits, (text) => append(self, text, call)), args),
  }),
  implement("std::fmt::Write for &mut W where W: std::fmt::Write", {
    write_str: forwarded("write_str"),
    write_char: forwarded("write_char"),
    write_fmt: forwarded("write_fmt"),
  }),
];
