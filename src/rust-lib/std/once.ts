/** Cells that are written once: `OnceCell` and `LazyCell`, and their `sync` twins. */
import { implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import type { DropArgument } from "../../rust/runtime/drop.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { fieldPlace, panic, Slot } from "../../rust/runtime/value.js";
import type { Callable, Data, Place, Value } from "../../rust/runtime/value.js";
import { Cell, cellOptions, read } from "./cell.js";
import { privateData } from "./error.js";
import { replace } from "./mem.js";
import { isSome, none, payload, some } from "./option.js";
import { err, success } from "./result.js";

/** Its slot holds an `Option`. */
class OnceCell extends Cell {
  constructor(
    readonly name: string,
    content: Value = none,
  ) {
    super(content);
  }

  override clone(cloneArgument: (index: number) => (item: Value) => Value): Value {
    const content = read(this);
    return new OnceCell(
      this.name,
      isSome(content) ? some(cloneArgument(0)(payload(content))) : none,
    );
  }

  override drop(dropArgument: DropArgument): void {
    if (isSome(read(this))) dropArgument(0)?.(payload(read(this)));
  }

  override debug(formatter: Formatter): void {
    const content = read(this);
    formatter.debugTuple(this.name, [isSome(content) ? payload(content) : privateData("<uninit>")]);
  }
}

export function getOrInit(cell: Cell, make: Callable): Value {
  if (!isSome(read(cell)) && isSome(replace(cell.slot, some(make())))) panic("reentrant init");
  return payload(read(cell));
}

function onceCell(module: string, name: string): Library {
  const empty = () => new OnceCell(name);
  return [
    opaque(`${module}::${name}<T>`, cellOptions),
    implement(`Default for ${name}<T>`, { default: empty }),
    implement(`From<T> for ${name}<T>`, {
      from: (value: Value) => new OnceCell(name, some(value)),
    }),
    methods(`${name}<T>`, {
      "new() -> Self": empty,
      "get(&self) -> Option<&T>": read,
      "get_mut(&mut self) -> Option<&mut T>": (self: Place<Cell>) =>
        isSome(read(self.get())) ? some(fieldPlace(self.get().slot, 0)) : none,
      "into_inner(self) -> Option<T>": read,
      "take(&mut self) -> Option<T>": (self: Place<Cell>) => replace(self.get().slot, none),
      "set(&self, T) -> Result<(), T>": (cell: Cell, value: Value): Data => {
        if (isSome(read(cell))) return err(value);
        cell.slot.set(some(value));
        return success;
      },
      "get_or_init(&self, impl FnOnce() -> T) -> &T": getOrInit,
    }),
  ];
}

export class Lazy extends OnceCell {
  private readonly isStarted = new Slot<boolean>(false);

  constructor(
    name: string,
    private readonly make: Callable,
    private readonly dropMaker?: (make: Value) => void,
  ) {
    super(name);
  }

  force(): Value {
    return getOrInit(this, () => {
      if (replace(this.isStarted, true))
        panic(`${this.name} instance has previously been poisoned`);
      const value = this.make();
      this.dropMaker?.(this.make);
      return value;
    });
  }
}

const force = (lazy: Lazy) => lazy.force();

function forceMut(self: Place<Lazy>): Place {
  self.get().force();
  return fieldPlace(self.get().slot, 0);
}

function lazyCell(module: string, name: string): Library {
  const self = `${name}<T, F>`;
  const lacks = ["Clone", "Copy", "Hash", "Display", "PartialEq"];
  return [
    opaque(`${module}::${name}<T, F = fn() -> T>`, { stateful: true, drops: true, lacks }),
    methods(self, {
      "new(F) -> Self where F: FnOnce() -> T": (make: Callable, call: Call) =>
        new Lazy(name, make, call.dropper(call.type("F"))),
      "force(&Self) -> &T": force,
      "force_mut(&mut Self) -> &mut T": forceMut,
      "get(&Self) -> Option<&T>": read,
    }),
    implement(`Deref for ${self}`, { "type Target = T": null, deref: force }),
    implement(`DerefMut for ${self}`, { deref_mut: forceMut }),
    implement(`Default for ${name}<T> where T: Default`, {
      default: (call: Call) => new Lazy(name, () => call.defaultOf(call.type("T"))),
    }),
  ];
}

export const onceLibrary: Library = [
  ...onceCell("std::cell", "OnceCell"),
  ...onceCell("std::sync", "OnceLock"),
  ...lazyCell("std::cell", "LazyCell"),
  ...lazyCell("std::sync", "LazyLock"),
];
