/** What a hand-written `fmt` method can call. `Arguments` is held as the text that it makes. */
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
  type Table,
} from "../../rust/library.js";
import { format, type Formatter, type GroupForm } from "../../rust/runtime/formatter.js";
import { iterate } from "../../rust/runtime/iterator.js";
import { Char, Native, type Place, type Value } from "../../rust/runtime/value.js";
import type { Compound } from "../../datalog/term.js";
import { formatTraits, type FormatSpec } from "../../rust/syntax/format-string.js";
import { identity } from "./mem.js";
import { none, option, some } from "./option.js";
import { success } from "./result.js";
import { append } from "./string.js";

type Output = Place<Formatter>;

/** What `debug_struct` and its like return. It writes nothing until it is finished. */
class DebugBuilder extends Native {
  private readonly entries: string[] = [];

  constructor(
    private readonly formatter: Formatter,
    private readonly form: GroupForm,
    private readonly name = "",
  ) {
    super();
  }

  show(value: Value): string {
    return format(value, { ...this.formatter.spec, trait: "Debug" });
  }

  add(value: Value, label?: string): void {
    this.entries.push(label === undefined ? this.show(value) : `${label}: ${this.show(value)}`);
  }

  finish(exhaustive: boolean): Value {
    this.formatter.group(this.form, this.name, this.entries, exhaustive);
    return success;
  }
}

/** Declares a builder. Each step is given the builder, and the method returns its place. */
function builder(
  name: string,
  steps: Record<string, (self: DebugBuilder, a: never, b: never) => void>,
): Library {
  const chained = Object.entries(steps).map(([head, step]) => [
    `${head} -> &mut Self`,
    (self: Place<DebugBuilder>, a: never, b: never) => {
      step(self.get(), a, b);
      return self;
    },
  ]);
  return [
    opaque(`std::fmt::${name}`),
    methods(name, {
      ...(Object.fromEntries(chained) as Table),
      "finish(&mut self) -> std::fmt::Result": (self: Place<DebugBuilder>) =>
        self.get().finish(true),
      "finish_non_exhaustive(&mut self) -> std::fmt::Result": (self: Place<DebugBuilder>) =>
        self.get().finish(false),
    }),
  ];
}

const addItem = (self: DebugBuilder, item: Value) => self.add(item);
const addPair = (self: DebugBuilder, key: Value, value: Value) => self.add(value, self.show(key));

const itemSteps = {
  "entry(&mut self, &T)": addItem,
  "entries(&mut self, impl IntoIterator)": (self: DebugBuilder, items: Value) => {
    for (const item of iterate(items)) self.add(item);
  },
};

const builders: Library = [
  ...builder("DebugStruct", {
    "field(&mut self, &str, &T)": (self, name: string, value: Value) => self.add(value, name),
  }),
  ...builder("DebugTuple", { "field(&mut self, &T)": addItem }),
  ...builder("DebugList", itemSteps),
  ...builder("DebugSet", itemSteps),
  ...builder("DebugMap", {
    "entry(&mut self, &K, &V)": addPair,
    "entries(&mut self, impl IntoIterator)": (self, pairs: Value) => {
      for (const pair of iterate(pairs)) {
        const [key, value] = (pair as Compound).args;
        addPair(self, key, value);
      }
    },
  }),
];

function write(output: Output, text: string): Value {
  output.get().write(text);
  return success;
}

const alignment = enumeration("std::fmt::Alignment", { Left: [], Right: [], Center: [] });
const alignmentNames = { "<": "Left", ">": "Right", "^": "Center" };
const count = (n: number | undefined) => option(n === undefined ? n : BigInt(n));

const formatterMethods = methods("Formatter", {
  "write_str(&mut self, &str) -> std::fmt::Result": write,
  "write_fmt(&mut self, Arguments) -> std::fmt::Result": write,
  "pad(&mut self, &str) -> std::fmt::Result": (output: Output, text: string) => {
    output.get().pad(text);
    return success;
  },
  "alternate(&self) -> bool": ({ spec }: Formatter) => spec.alternate,
  "sign_plus(&self) -> bool": ({ spec }: Formatter) => spec.plus,
  "sign_aware_zero_pad(&self) -> bool": ({ spec }: Formatter) => spec.zero,
  "fill(&self) -> char": ({ spec }: Formatter) => Char.of(spec.fill),
  "width(&self) -> Option<usize>": ({ spec }: Formatter) => count(spec.width),
  "precision(&self) -> Option<usize>": ({ spec }: Formatter) => count(spec.precision),
  "align(&self) -> Option<Alignment>": ({ spec }: Formatter) =>
    spec.align ? some(constructorOf(alignment, alignmentNames[spec.align])()) : none,
  "debug_struct(&mut self, &str) -> DebugStruct": (output: Output, name: string) =>
    new DebugBuilder(output.get(), "struct", name),
  "debug_tuple(&mut self, &str) -> DebugTuple": (output: Output, name: string) =>
    new DebugBuilder(output.get(), "tuple", name),
  "debug_list(&mut self) -> DebugList": (output: Output) => new DebugBuilder(output.get(), "list"),
  "debug_set(&mut self) -> DebugSet": (output: Output) => new DebugBuilder(output.get(), "set"),
  "debug_map(&mut self) -> DebugMap": (output: Output) => new DebugBuilder(output.get(), "set"),
});

function formatTrait(name: FormatSpec["trait"]): Library {
  const fmt = (value: Value, output: Output, call: Call) =>
    write(output, format(value, { ...output.get().spec, trait: name }, call.type("Self")));
  const declaration = trait(`std::fmt::${name}`, {
    "fmt(&self, &mut Formatter) -> std::fmt::Result": fmt,
  });
  if (name === "Debug" || name === "Display") return [declaration];
  const numbers = name.endsWith("Exp") ? ["Integer", "Float"] : ["Integer"];
  return [
    declaration,
    ...numbers.map((bound) => implement(`${name} for T where T: ${bound}`)),
    implement(`${name} for &T where T: ${name}`),
  ];
}

const writeStr = (self: Place, text: string, call: Call) =>
  call.resolve("<Self as std::fmt::Write>::write_str")(self, text);

export const fmtLibrary: Library = [
  ...formatTraits.flatMap(formatTrait),
  structure("std::fmt::Error", []),
  implement("Error for std::fmt::Error"),
  alias("std::fmt::Result", "Result<(), std::fmt::Error>"),
  opaque("std::fmt::Arguments", { lacks: ["Debug"] }),
  opaque("std::fmt::Formatter"),
  functions("std::fmt", { "format(Arguments) -> String": identity }),
  alignment,
  formatterMethods,
  ...builders,
  trait("std::fmt::Write", {
    "write_str(&mut self, &str) -> std::fmt::Result": null,
    "write_fmt(&mut self, Arguments) -> std::fmt::Result": writeStr,
    "write_char(&mut self, char) -> std::fmt::Result": (self: Place, { text }: Char, call: Call) =>
      writeStr(self, text, call),
  }),
  implement("std::fmt::Write for Formatter", { write_str: write }),
  implement("std::fmt::Write for String", {
    write_str: (self: Place<string>, text: string, call: Call) => {
      append(self, text, call);
      return success;
    },
  }),
  implement("std::fmt::Write for &mut W where W: std::fmt::Write", {
    write_str: (self: Place, text: string, call: Call) =>
      call.resolve("<W as std::fmt::Write>::write_str")(self.get(), text),
  }),
];
