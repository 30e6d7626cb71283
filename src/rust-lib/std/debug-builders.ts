/** `debug_struct` and its like. Each step writes at once, and none does after an error. */
import type { Compound } from "../../datalog/term.js";
import { methods, opaque, type Call, type Library, type Table } from "../../rust/library.js";
import { DebugGroup, type GroupForm } from "../../rust/runtime/debug-group.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Native, panic, type Place, type Value } from "../../rust/runtime/value.js";
import { written } from "./fmt.js";
import { itemsOf } from "./iter/arguments.js";
import { isOk, success } from "./result.js";

class DebugBuilder extends Native {
  result: Value = success;
  private readonly formatter: Formatter;
  private readonly group: DebugGroup;
  /** The entry of a map whose key is written, and whose value is not. */
  private unfinished: Formatter | undefined;

  constructor(output: Place<Formatter>, form: GroupForm, name = "") {
    super();
    this.formatter = output.get().as("Debug");
    this.group = new DebugGroup(this.formatter, form, name);
    this.step(() => this.group.start());
  }

  item(value: Value): void {
    this.step(() => this.group.entry((entry) => entry.part(value)));
  }

  field(name: string, value: Value): void {
    this.step(() => this.group.entry((entry) => entry.field(name, value)));
  }

  key(key: Value): void {
    this.step(() => {
      if (this.unfinished)
        panic("attempted to begin a new map entry without completing the previous one");
      this.unfinished = this.group.startEntry();
      this.unfinished.part(key);
      this.unfinished.write(": ");
    });
  }

  value(value: Value): void {
    this.step(() => {
      const entry = this.unfinished ?? panic("attempted to format a map value before its key");
      entry.part(value);
      this.group.endEntry(entry);
      this.unfinished = undefined;
    });
  }

  pair(key: Value, value: Value): void {
    this.key(key);
    this.value(value);
  }

  finish(how: "finish" | "finishOpen"): Value {
    this.step(() => {
      if (this.unfinished) panic("attempted to finish a map with a partial entry");
      this.group[how]();
    });
    return this.result;
  }

  private step(write: () => void): void {
    if (isOk(this.result)) this.result = written(this.formatter.sink, write);
  }
}

type Step = (self: DebugBuilder, a: never, b: never) => void;

/** Declares a builder. Each step is given the builder, and the method returns its place. */
function builder(name: string, steps: Record<string, Step>): Library {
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
        self.get().finish("finish"),
      "finish_non_exhaustive(&mut self) -> std::fmt::Result": (self: Place<DebugBuilder>) =>
        self.get().finish("finishOpen"),
    }),
  ];
}

function entries(add: (self: DebugBuilder, item: Value) => void): Record<string, Step> {
  return {
    "entries(&mut self, I)": (self, items: Value, call: Call) => {
      for (const item of itemsOf(items, "I", call)) {
        call.run.step();
        add(self, item);
        call.dropper(call.type("<I as IntoIterator>::Item"))?.(item);
      }
    },
  };
}

const addItem = (self: DebugBuilder, item: Value) => self.item(item);
const itemSteps = { "entry(&mut self, &T)": addItem, ...entries(addItem) };

const start = (form: GroupForm) => (output: Place<Formatter>) => new DebugBuilder(output, form);
const startNamed = (form: GroupForm) => (output: Place<Formatter>, name: string) =>
  new DebugBuilder(output, form, name);

export const debugBuildersLibrary: Library = [
  methods("Formatter", {
    "debug_struct(&mut self, &str) -> DebugStruct": startNamed("struct"),
    "debug_tuple(&mut self, &str) -> DebugTuple": startNamed("tuple"),
    "debug_list(&mut self) -> DebugList": start("list"),
    "debug_set(&mut self) -> DebugSet": start("set"),
    "debug_map(&mut self) -> DebugMap": start("set"),
  }),
  ...builder("DebugStruct", {
    "field(&mut self, &str, &T)": (self, name: string, value: Value) => self.field(name, value),
  }),
  ...builder("DebugTuple", { "field(&mut self, &T)": addItem }),
  ...builder("DebugList", itemSteps),
  ...builder("DebugSet", itemSteps),
  ...builder("DebugMap", {
    "key(&mut self, &K)": (self, key: Value) => self.key(key),
    "value(&mut self, &V)": (self, value: Value) => self.value(value),
    "entry(&mut self, &K, &V)": (self, key: Value, value: Value) => self.pair(key, value),
    ...entries((self, pair) => self.pair((pair as Compound).args[0], (pair as Compound).args[1])),
  }),
];
