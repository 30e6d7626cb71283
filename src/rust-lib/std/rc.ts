/** `Rc`, `Arc` and their `Weak`. There is one thread, so the two kinds differ only in name. */
import { implement, methods, opaque, type Call, type Library } from "../../rust/library.js";
import { restoredHandle } from "../../rust/runtime/erased.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Handle, Native, pointee, Slot, unit, unsupported } from "../../rust/runtime/value.js";
import type { Callable, Place, Value } from "../../rust/runtime/value.js";
import { showType, type Type } from "../../rust/types/type.js";
import type { Run } from "../../world/run.js";
import { holds } from "./any.js";
import { none, some } from "./option.js";
import { err, ok } from "./result.js";

declare module "../../world/run.js" {
  interface Run {
    /** The types of which an `Rc` may have been copied or lost without its count knowing. */
    uncounted?: readonly Type[];
  }
}

export function loseCount(target: Type, run: Run): void {
  const others = run.uncounted?.filter((it) => showType(it) !== showType(target)) ?? [];
  run.uncounted = [...others, target];
}

/** One allocation. Every `Rc` that points to it is this same object. */
export class Counted extends Handle {
  readonly strong = new Slot<bigint>(1n);
  readonly weak = new Slot<bigint>(0n);
  private readonly target: Slot;

  /** It keeps its target's type, which that of an `Rc<dyn Trait>` would not tell. */
  constructor(
    value: Value,
    private readonly type: Type,
    private readonly call: Call,
  ) {
    super();
    this.target = new Slot(value);
  }

  get(): Value {
    return this.target.get();
  }

  set(value: Value): void {
    this.target.set(value);
  }

  override clone(): Counted {
    this.strong.update((count) => count + 1n);
    return this;
  }

  drop(): void {
    if (this.isCounted && this.release()) this.call.dropper(this.type)?.(this.target.get());
  }

  /** Gives up one `Rc`, and says whether it was the last. */
  release(): boolean {
    this.strong.update((count) => count - 1n);
    return this.count === 0n;
  }

  get count(): bigint {
    if (!this.isCounted) unsupported("counting an `Rc` of a type that a flow keeps or copies");
    return this.strong.get();
  }

  get isCounted(): boolean {
    const { uncounted } = this.call.run;
    return !uncounted?.some((it) => it.kind === "dynamic" || showType(it) === showType(this.type));
  }

  get isUnique(): boolean {
    return this.count === 1n;
  }
}

class Weak extends Native {
  constructor(readonly target?: Counted) {
    super();
    target?.weak.update((count) => count + 1n);
  }

  /** The allocation, while an `Rc` points to it. */
  get live(): Counted | undefined {
    return this.target?.count ? this.target : undefined;
  }

  override clone(): Weak {
    return new Weak(this.target);
  }

  override drop(): void {
    this.target?.weak.update((count) => count - 1n);
  }

  override debug(formatter: Formatter): void {
    formatter.write("(Weak)");
  }
}

/** A new `Rc` or `Arc` of the type that `target` spells. */
export function counted(value: Value, call: Call, target = "T"): Counted {
  return new Counted(value, call.type(target), call);
}

function newCyclic(make: Callable, call: Call): Counted {
  const rc = counted(unit, call);
  rc.release();
  const weak = new Weak(rc);
  rc.set(make(weak));
  weak.drop();
  return rc.clone();
}

function unwrapOrClone(rc: Counted, call: Call): Value {
  const isLast = rc.isCounted && rc.isUnique;
  const value = isLast ? rc.get() : call.cloner(call.type("T"))(rc.get());
  if (rc.isCounted) rc.release();
  return value;
}

function getMut(self: Place<Counted>): Value {
  const rc = self.get();
  return rc.isUnique && rc.weak.get() === 0n ? some(rc) : none;
}

/** If only `Weak`s share the value, it moves and leaves them dangling. */
function makeMut(self: Place<Counted>, call: Call): Place {
  const rc = self.get();
  if (!rc.isCounted || !rc.isUnique || rc.weak.get() > 0n)
    self.set(counted(unwrapOrClone(rc, call), call));
  return self.get();
}

function tryUnwrap(rc: Counted): Value {
  if (!rc.isUnique) return err(rc);
  rc.release();
  return ok(rc.get());
}

const target = (rc: Counted) => rc.get();
const make = (value: Value, call: Call) => counted(value, call);
const makeText = (text: Value, call: Call) => counted(text, call, "str");
const makeSlice = (items: Value, call: Call) => counted(items, call, "[T]");

function countedType(module: string, name: string): Library {
  const [self, weak] = [`${name}<T>`, `${module}::Weak<T>`];
  return [
    opaque(`${module}::${self}`, { pointer: true, handle: true, drops: true, lacks: ["Copy"] }),
    methods(self, {
      [`new(T) -> ${self}`]: make,
      [`pin(T) -> Pin<${self}>`]: make,
      [`new_cyclic<F>(F) -> ${self} where F: FnOnce(&${weak}) -> T`]: newCyclic,
      [`strong_count(&${self}) -> usize`]: (rc: Counted) => rc.count,
      [`weak_count(&${self}) -> usize`]: (rc: Counted) => rc.count && rc.weak.get(),
      [`ptr_eq(&${self}, &${self}) -> bool`]: (a: Counted, b: Counted) => a.strong === b.strong,
      [`downgrade(&${self}) -> ${weak}`]: (rc: Counted) => new Weak(rc),
      [`try_unwrap(${self}) -> Result<T, ${self}>`]: tryUnwrap,
      [`into_inner(${self}) -> Option<T>`]: (rc: Counted) => (rc.release() ? some(rc.get()) : none),
      [`unwrap_or_clone(${self}) -> T`]: unwrapOrClone,
      [`get_mut(&mut ${self}) -> Option<&mut T>`]: getMut,
      [`make_mut(&mut ${self}) -> &mut T`]: makeMut,
    }),
    methods(`${name}<dyn Any>`, {
      [`downcast<T>(self) -> Result<${self}, Self>`]: (rc: Counted, call: Call) =>
        holds(rc, call) ? ok(restoredHandle(rc)) : err(rc),
    }),
    implement(`Deref for ${self}`, { "type Target = T": null, deref: target }),
    implement(`AsRef<T> for ${self}`, { as_ref: target }),
    implement(`Borrow<T> for ${self}`, { borrow: target }),
    implement(`Default for ${self} where T: Default`, {
      default: (call: Call) => counted(call.defaultOf(call.type("T")), call),
    }),
    implement(`From<T> for ${self}`, { from: make }),
    implement(`From<Box<T>> for ${self}`, { from: make }),
    implement(`From<&str> for ${name}<str>`, { from: makeText }),
    implement(`From<String> for ${name}<str>`, { from: makeText }),
    implement(`From<Vec<T>> for ${name}<[T]>`, { from: makeSlice }),
    implement(`From<[T; N]> for ${name}<[T]>`, { from: makeSlice }),
    ...["&[T]", "&mut [T]"].map((source) =>
      implement(`From<${source}> for ${name}<[T]>`, {
        from: (items: Value, call: Call) =>
          makeSlice(call.cloner(call.type("[T]"))(pointee(items)), call),
      }),
    ),
    implement(`FromIterator<T> for ${name}<[T]>`, {
      from_iter: (items: Value, call: Call) =>
        makeSlice(call.resolve("<Vec<T> as FromIterator<T>>::from_iter::<I>")(items), call),
    }),

    opaque(weak, { stateful: true, drops: true, lacks: ["Copy", "Display", "PartialEq", "Hash"] }),
    implement(`Default for ${weak}`, { default: () => new Weak() }),
    methods(weak, {
      "new() -> Self": () => new Weak(),
      [`upgrade(&self) -> Option<${self}>`]: ({ live }: Weak) => (live ? some(live.clone()) : none),
      "strong_count(&self) -> usize": ({ live }: Weak) => live?.strong.get() ?? 0n,
      "weak_count(&self) -> usize": ({ live }: Weak) => live?.weak.get() ?? 0n,
      "ptr_eq(&self, &Self) -> bool": (a: Weak, b: Weak) => a.target?.strong === b.target?.strong,
    }),
  ];
}

export const rcLibrary: Library = [
  ...countedType("std::rc", "Rc"),
  ...countedType("std::sync", "Arc"),
];
