/** Interior mutability: the values that change behind a shared reference. */
import { sameTerm, tuple, type Compound } from "../../datalog/term.js";
import {
  implement,
  methods,
  opaque,
  type Call,
  type Library,
  type Table,
  type TypeOptions,
} from "../../rust/library.js";
import { partialCompare } from "../../rust/runtime/compare.js";
import { thenDrop, type DropArgument } from "../../rust/runtime/drop.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import {
  itemPlace,
  Native,
  panic,
  Sequence,
  Slot,
  unit,
  type Callable,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { errorType, LibraryError, privateData } from "./error.js";
import { Guard, guardType, type Access } from "./guard.js";
import { replace, swap } from "./mem.js";
import { isSome, payload } from "./option.js";
import { holding } from "./discard.js";
import { err, ok } from "./result.js";

/** One mutable slot, and a count of who is looking at it. Its subclasses differ only in `Debug`. */
export class Cell extends Native {
  readonly holders = { read: 0, write: 0 };

  constructor(
    value: Value,
    readonly slot: Place = new Slot(value),
  ) {
    super();
  }

  get madeOn(): number {
    return this.born;
  }

  allows(access: Access): boolean {
    return this.holders.write === 0 && (access === "read" || this.holders.read === 0);
  }

  /** The slot, if the rules of `RefCell` allow this access now. */
  access(access: Access): Place {
    return this.allows(access) ? this.slot : panic(refusals[access].message, "String");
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

  override drop(dropArgument: DropArgument): void {
    dropArgument(0)?.(this.slot.get());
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

const refusals = {
  read: new LibraryError("RefCell already mutably borrowed", privateData("BorrowError")),
  write: new LibraryError("RefCell already borrowed", privateData("BorrowMutError")),
};

export const read = (cell: Cell) => cell.access("read").get();

const borrow = (access: Access) => (cell: Cell) => new Guard(cell, access, cell.access(access));

const tryBorrow = (access: Access) => (cell: Cell) =>
  cell.allows(access) ? ok(borrow(access)(cell)) : err(refusals[access]);

/** The methods that trade a `Ref` or a `RefMut` for guards of parts of its value. */
function projections(name: string, access: Access): Table {
  const to = access === "read" ? "&" : "&mut ";
  const lent = (guard: Guard) => (access === "read" ? guard.get() : guard.target);
  const guardOf = (guard: Guard, part: Value) =>
    guard.to(access === "read" ? new Slot(part) : (part as Place));
  const trading =
    (make: (guard: Guard, result: Value) => Value) => (guard: Guard, project: Callable) =>
      thenDrop(
        () => make(guard, project(lent(guard))),
        () => guard.drop(),
      );
  return {
    [`map(Self, impl FnOnce(${to}T) -> ${to}U) -> ${name}<U>`]: trading(guardOf),
    [`filter_map(Self, impl FnOnce(${to}T) -> Option<${to}U>) -> Result<${name}<U>, Self>`]:
      trading((guard, part) =>
        isSome(part) ? ok(guardOf(guard, payload(part))) : err(guard.to(guard.target)),
      ),
    [`map_split(Self, impl FnOnce(${to}T) -> (${to}U, ${to}V)) -> (${name}<U>, ${name}<V>)`]:
      trading((guard, parts) => tuple(...(parts as Compound).args.map((it) => guardOf(guard, it)))),
  };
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
  "replace(&self, T) -> T": (cell: Cell, value: Value, call: Call) =>
    replace(
      holding(value, "T", call, () => cell.access("write")),
      value,
    ),
  "take(&self) -> T": (cell: Cell, call: Call) =>
    replace(cell.access("write"), call.defaultOf(call.type("T"))),
};

function cellsOfItems({ slot }: Cell): Sequence {
  const { items } = slot.get() as Sequence;
  return new Sequence(items.map((item, i) => new Cell(item, itemPlace(slot, i))));
}

export const cellLibrary: Library = [
  ...cellType("std::cell", "Cell", Cell),
  methods("Cell<T>", {
    ...exchanges,
    "get(&self) -> T": read,
    "set(&self, T)": ({ slot }: Cell, value: Value, call: Call) => {
      const old = replace(slot, value);
      call.dropper(call.type("T"))?.(old);
    },
    "update(&self, impl FnOnce(T) -> T)": ({ slot }: Cell, change: Callable) => slot.update(change),
    "swap(&self, &Self)": (a: Cell, b: Cell) => swap(a.slot, b.slot),
  }),
  methods("Cell<T>", { "from_mut(&mut T) -> &Self": (place: Place) => new Cell(unit, place) }),
  methods("Cell<[T]>", { "as_slice_of_cells(&self) -> &[Cell<T>]": cellsOfItems }),
  methods("Cell<[T; N]>", { "as_array_of_cells(&self) -> &[Cell<T>; N]": cellsOfItems }),
  ...cellType("std::cell", "RefCell", RefCell),
  methods("RefCell<T>", {
    ...exchanges,
    "borrow(&self) -> Ref<T>": borrow("read"),
    "borrow_mut(&self) -> RefMut<T>": borrow("write"),
    "try_borrow(&self) -> Result<Ref<T>, BorrowError>": tryBorrow("read"),
    "try_borrow_mut(&self) -> Result<RefMut<T>, BorrowMutError>": tryBorrow("write"),
    "replace_with(&self, impl FnOnce(&mut T) -> T) -> T": (cell: Cell, make: Callable) => {
      const guard = borrow("write")(cell);
      return thenDrop(
        () => replace(cell.slot, make(cell.slot)),
        () => guard.drop(),
      );
    },
    "swap(&self, &Self)": (a: Cell, b: Cell) =>
      a === b
        ? panic(refusals.write.message, "String")
        : swap(a.access("write"), b.access("write")),
  }),
  ...guardType("std::cell", "Ref", "read"),
  methods("Ref<T>", {
    ...projections("Ref", "read"),
    "clone(&Self) -> Self": (guard: Guard) => guard.to(guard.target),
  }),
  ...guardType("std::cell", "RefMut", "write"),
  methods("RefMut<T>", projections("RefMut", "write")),
  ...errorType("std::cell::BorrowError"),
  ...errorType("std::cell::BorrowMutError"),
];
