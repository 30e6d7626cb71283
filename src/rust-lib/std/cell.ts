/** Interior mutability: the values that change behind a shared reference. */
import { sameTerm } from "../../datalog/term.js";
import {
  implement,
  methods,
  opaque,
  type Call,
  type Library,
  type TypeOptions,
} from "../../rust/library.js";
import { partialCompare } from "../../rust/runtime/compare.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { stopRehearsal } from "../../rust/runtime/rehearsal.js";
import {
  Native,
  panic,
  Slot,
  type Callable,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "./error.js";
import { replace, swap } from "./mem.js";
import { placeDeref } from "./ops.js";
import { isSome, none, payload, some } from "./option.js";
import { err, ok, success } from "./result.js";

export type Access = "read" | "write";

/** One mutable slot, and a count of who is looking at it. Its subclasses differ only in `Debug`. */
export class Cell extends Native {
  private readonly holders = { read: 0, write: 0 };

  constructor(
    value: Value,
    readonly slot: Place = new Slot(value),
  ) {
    super();
  }

  allows(access: Access): boolean {
    return this.holders.write === 0 && (access === "read" || this.holders.read === 0);
  }

  /** Grants access until the guard that `call` returns is dropped. */
  hold(access: Access, call: Call): void {
    stopRehearsal();
    this.holders[access]++;
    call.onDrop(() => this.holders[access]--);
  }

  /** The slot, if the rules of `RefCell` allow this access now. */
  access(access: Access): Place {
    return this.allows(access) ? this.slot : panic(refusals[access].message);
  }

  override equals(other: unknown): boolean {
    return other instanceof Cell && sameTerm(read(this), read(other));
  }

  override compare(other: Cell): number {
    return partialCompare(read(this), read(other));
  }

  override clone(cloneArgument: (index: number) => (item: Value) => Value): Value {
    const Kind = this.constructor as typeof Cell;
    return new Kind(cloneArgument(0)(read(this)));
  }

  override debug(formatter: Formatter): void {
    formatter.debugStruct("Cell", [["value", read(this)]]);
  }
}

export class RefCell extends Cell {
  override debug(formatter: Formatter): void {
    formatter.debugStruct("RefCell", [
      ["value", this.allows("read") ? read(this) : privateData("<borrowed>")],
    ]);
  }
}

/** Its slot holds an `Option`. */
class OnceCell extends Cell {
  constructor(
    private readonly name: string,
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

  override debug(formatter: Formatter): void {
    const content = read(this);
    formatter.debugTuple(this.name, [isSome(content) ? payload(content) : privateData("<uninit>")]);
  }
}

const refusals = {
  read: new LibraryError("RefCell already mutably borrowed", privateData("BorrowError")),
  write: new LibraryError("RefCell already borrowed", privateData("BorrowMutError")),
};

export const read = (cell: Cell) => cell.access("read").get();

/** A guard for reading is held as the value, and a guard for writing as its place. */
export function borrow(cell: Cell, access: Access, call: Call): Value {
  const slot = cell.access(access);
  cell.hold(access, call);
  return access === "read" ? slot.get() : slot;
}

const tryBorrow = (access: Access) => (cell: Cell, call: Call) =>
  cell.allows(access) ? ok(borrow(cell, access, call)) : err(refusals[access]);

const guardOptions: TypeOptions = { guard: true, lacks: ["Clone", "Copy", "Default"] };

export function readGuard(module: string, name: string): Library {
  return [opaque(`${module}::${name}<T>`, { ...guardOptions, pointer: true })];
}

export function writeGuard(module: string, name: string): Library {
  return [opaque(`${module}::${name}<T>`, guardOptions), ...placeDeref(`${name}<T>`)];
}

export const cellOptions: TypeOptions = { stateful: true, lacks: ["Copy", "Hash", "Display"] };

/** Declares a cell of one `T`, with the ways to make one. */
export function cellType(module: string, name: string, Kind: typeof Cell): Library {
  const make = (value: Value) => new Kind(value);
  return [
    opaque(`${module}::${name}<T>`, cellOptions),
    methods(`${name}<T>`, { "new(T) -> Self": make }),
    implement(`From<T> for ${name}<T>`, { from: make }),
    implement(`Default for ${name}<T> where T: Default`, {
      default: (call: Call) => make(call.defaultOf(call.type("T"))),
    }),
  ];
}

const exchanges = {
  "into_inner(self) -> T": read,
  "get_mut(&mut self) -> &mut T": (self: Place<Cell>) => self.get().slot,
  "replace(&self, T) -> T": (cell: Cell, value: Value) => replace(cell.access("write"), value),
  "take(&self) -> T": (cell: Cell, call: Call) =>
    replace(cell.access("write"), call.defaultOf(call.type("T"))),
};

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
      "into_inner(self) -> Option<T>": read,
      "take(&mut self) -> Option<T>": (self: Place<Cell>) => replace(self.get().slot, none),
      "set(&self, T) -> Result<(), T>": (cell: Cell, value: Value): Data => {
        if (isSome(read(cell))) return err(value);
        cell.slot.set(some(value));
        return success;
      },
      "get_or_init(&self, impl FnOnce() -> T) -> &T": (cell: Cell, make: Callable) => {
        if (!isSome(read(cell)) && isSome(replace(cell.slot, some(make()))))
          panic("reentrant init");
        return payload(read(cell));
      },
    }),
  ];
}

export const cellLibrary: Library = [
  ...cellType("std::cell", "Cell", Cell),
  methods("Cell<T>", {
    ...exchanges,
    "get(&self) -> T": read,
    "set(&self, T)": ({ slot }: Cell, value: Value) => slot.set(value),
    "update(&self, impl FnOnce(T) -> T)": ({ slot }: Cell, change: Callable) => slot.update(change),
    "swap(&self, &Self)": (a: Cell, b: Cell) => swap(a.slot, b.slot),
  }),
  ...cellType("std::cell", "RefCell", RefCell),
  methods("RefCell<T>", {
    ...exchanges,
    "borrow(&self) -> Ref<T>": (cell: Cell, call: Call) => borrow(cell, "read", call),
    "borrow_mut(&self) -> RefMut<T>": (cell: Cell, call: Call) => borrow(cell, "write", call),
    "try_borrow(&self) -> Result<Ref<T>, BorrowError>": tryBorrow("read"),
    "try_borrow_mut(&self) -> Result<RefMut<T>, BorrowMutError>": tryBorrow("write"),
    "replace_with(&self, impl FnOnce(&mut T) -> T) -> T": (cell: Cell, make: Callable) =>
      replace(cell.slot, make(cell.access("write"))),
    "swap(&self, &Self)": (a: Cell, b: Cell) =>
      a === b ? panic(refusals.write.message) : swap(a.access("write"), b.access("write")),
  }),
  ...readGuard("std::cell", "Ref"),
  ...writeGuard("std::cell", "RefMut"),
  ...errorType("std::cell::BorrowError"),
  ...errorType("std::cell::BorrowMutError"),
  ...onceCell("std::cell", "OnceCell"),
  ...onceCell("std::sync", "OnceLock"),
];
