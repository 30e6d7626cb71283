/**
 * How Rust's values are held. They are immutable, so a move, a copy and a shared reference are all
 * the value itself, and so is a `Box<T>`. Only a `Place` changes.
 *
 * | Rust                                    | here                              |
 * | --------------------------------------- | --------------------------------- |
 * | integers, `f64`, `bool`                 | `bigint`, `number`, `boolean`     |
 * | `f32`, `char`                           | `Float32`, `Char`                 |
 * | `String`, `str`                         | `string`                          |
 * | tuples                                  | the core's tuples                 |
 * | structs and enums                       | `Data`                            |
 * | `Vec`, `VecDeque`, arrays, slices       | `Sequence`                        |
 * | `&mut T`                                | `Place`                           |
 * | `Rc`, `Arc`, guards of cells and locks  | subclasses of `Handle`            |
 * | closures and functions                  | JavaScript functions              |
 * | the library's other types               | subclasses of `Native`            |
 */
import { hash } from "immutable";
import { Panic, Unsupported, type PayloadType } from "../../base/errors.js";
import { checkTime } from "../../base/limits.js";
import { Compound, hashTerms, sameTerm, tuple, type Term } from "../../datalog/term.js";
import type { OwnType, Variant } from "../types/variant.js";
import { dropEach, inDropOrder, type DropArgument } from "./drop.js";
import { Rope } from "./rope.js";
import { birthday, outside, touch } from "./touch.js";
import type { Formatter } from "./formatter.js";

export type Value = Term;
export type Callable = (...args: Value[]) => Value;

export const unit = tuple();

export class Data extends Compound {
  constructor(
    readonly variant: Variant,
    fields: readonly Value[],
    readonly own?: OwnType,
  ) {
    super(variant.name, fields);
  }

  override equals(other: unknown): boolean {
    // A value that shares its parts may be far larger than the memory that it takes.
    checkTime();
    const eq = this.own?.method("PartialEq", "eq");
    return eq ? other instanceof Data && eq(this, other) === true : super.equals(other);
  }

  /** A hand-written `Hash` agrees with `==`, so any hash that does so too will serve. */
  override hashCode(): number {
    return this.own?.method("Hash", "hash") ? 0 : super.hashCode();
  }
}

/** `a != b`. A tuple passes it on to its fields, and a slice uses it even for `==`. */
export function differ(a: Value, b: Value): boolean {
  if (!(a instanceof Compound && b instanceof Compound)) return !sameTerm(a, b);
  if (!(a instanceof Data)) return a.args.some((field, i) => differ(field, b.args[i]));
  const ne = a.own?.method("PartialEq", "ne");
  return ne ? ne(a, b) === true : !sameTerm(a, b);
}

/** The same tuple, struct or variant with other fields. */
export function withFields(value: Compound, fields: readonly Value[]): Compound {
  return value instanceof Data
    ? new Data(value.variant, fields, value.own)
    : new Compound("", fields);
}

/** A value of a library type. It overrides a method for each standard trait that it has. */
export abstract class Native {
  declare protected readonly born: number;

  constructor() {
    // V8 is slow to define a field that many subclasses share, and quick to assign one.
    this.born = birthday();
  }

  /** Whether a clone neither reads nor changes state, as that of a channel's sender does not. */
  get clonesUnseen(): boolean {
    return false;
  }

  /** A type that is compared by value keeps no state, other than in places. */
  get isPlain(): boolean {
    return this.equals !== Native.prototype.equals;
  }

  /** What tells it from other values that are equal to it, as the path `a/` is to `a`. */
  get nuance(): string {
    return "";
  }

  /** Tells a watcher that a library function has been given the value, and may change it. */
  touch(): void {
    if (!this.isPlain) touch(outside, this.born, true);
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  hashCode(): number {
    return 0;
  }

  /** Below, at or above zero, and `NaN` if the two are unordered. */
  compare?(other: this): number;
  debug?(formatter: Formatter): void;
  display?(formatter: Formatter): void;
  /**
   * A value that owns things says how it is dropped. `dropArgument(i)` drops a value of the type's
   * `i`th generic argument, and is `undefined` if that has nothing to drop.
   */
  drop?(dropArgument: DropArgument): void;
  /** What `into_iter` yields. Given the place that holds this value, what `iter_mut` yields. */
  iterate?(place?: Place): Value;
  /**
   * A value with state of its own, or with items, says how it is cloned. `cloneArgument(i)` clones
   * a value of the type's `i`th generic argument. Without this method a clone is the value itself.
   */
  clone?(cloneArgument: (index: number) => (item: Value) => Value): Value;
}

export class Char extends Native {
  constructor(readonly code: number) {
    super();
  }

  static of(text: string): Char {
    return new Char(text.codePointAt(0) ?? 0);
  }

  get text(): string {
    return String.fromCodePoint(this.code);
  }

  override equals(other: unknown): boolean {
    return other instanceof Char && this.code === other.code;
  }

  override hashCode(): number {
    return this.code;
  }

  override compare(other: Char): number {
    return this.code - other.code;
  }
}

export class Float32 extends Native {
  readonly value: number;

  constructor(value: number) {
    super();
    this.value = Math.fround(value);
  }

  override equals(other: unknown): boolean {
    return other instanceof Float32 && this.value === other.value;
  }

  override hashCode(): number {
    return hash(this.value);
  }

  override compare(other: Float32): number {
    return this.value === other.value ? 0 : this.value - other.value;
  }
}

export class Sequence extends Native {
  readonly items: Rope<Value>;

  constructor(items: Iterable<Value> = Rope.empty) {
    super();
    this.items = Rope.of(items);
  }

  get size(): number {
    return this.items.size;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof Sequence) || this.items.size !== other.items.size) return false;
    checkTime();
    return !this.items.some((item, i) => differ(item, other.items.get(i, unit)));
  }

  override hashCode(): number {
    checkTime();
    return hashTerms(this.items);
  }

  override clone(cloneArgument: (index: number) => (item: Value) => Value): Value {
    return new Sequence(this.items.map((item) => cloneArgument(0)(item)));
  }

  override drop(dropArgument: DropArgument): void {
    const drop = dropArgument(0);
    if (drop) dropEach(inDropOrder(this.items), drop);
  }
}

/** Somewhere that holds a value: a variable, or a part of another place. */
export abstract class Place<T extends Value = Value> {
  abstract get(): T;
  abstract set(value: T): void;

  update(change: (value: T) => T): void {
    this.set(change(this.get()));
  }

  /** The place of one part of this place's value. */
  part<P extends Value>(read: (whole: T) => P, write: (whole: T, part: P) => T): Place<P> {
    return new Part(this, read, write);
  }

  equals(other: unknown): boolean {
    return other instanceof Place && sameTerm(this.get(), other.get());
  }

  hashCode(): number {
    return hashTerms([this.get()]);
  }
}

/** A variable or a temporary. */
export class Slot<T extends Value = Value> extends Place<T> {
  readonly born = birthday();

  constructor(private value: T) {
    super();
  }

  get(): T {
    touch(this, this.born, false);
    return this.value;
  }

  /** The value, for a use that the program cannot see. */
  peek(): T {
    return this.value;
  }

  set(value: T): void {
    touch(this, this.born, true);
    this.value = value;
  }
}

/** A pointer that must be dropped, such as an `Rc` or a guard. It is the place of its target. */
export abstract class Handle extends Place {
  abstract drop(dropArgument: DropArgument): void;
  clone?(): Value;
}

class Part<T extends Value, P extends Value> extends Place<P> {
  constructor(
    private readonly whole: Place<T>,
    private readonly read: (whole: T) => P,
    private readonly write: (whole: T, part: P) => T,
  ) {
    super();
  }

  get(): P {
    return this.read(this.whole.get());
  }

  set(part: P): void {
    this.changeWhole((whole) => this.write(whole, part));
  }

  /** Reads each enclosing place once, however many there are. */
  private changeWhole(change: (whole: T) => T): void {
    const { whole } = this;
    if (whole instanceof Part)
      whole.changeWhole((outer) => whole.write(outer, change(whole.read(outer))));
    else whole.set(change(whole.get()));
  }
}

/** The place of a field of the tuple, struct or variant in `place`. */
export function fieldPlace(place: Place, index: number): Place {
  return (place as Place<Compound>).part(
    (whole) => whole.args[index],
    (whole, field) => withFields(whole, whole.args.with(index, field)),
  );
}

/** The place of an item of the sequence in `place`. The caller has checked the index. */
export function itemPlace(place: Place, index: number): Place {
  if (place instanceof Subslice) return itemPlace(place.whole, place.start + index);
  return (place as Place<Sequence>).part(
    ({ items }) => items.get(index, unit),
    ({ items }, item) => new Sequence(items.set(index, item)),
  );
}

/** The place of the items from `start` up to `end` of the sequence in `place`. */
export function slicePlace(place: Place, start: number, end: number): Place<Sequence> {
  if (place instanceof Subslice)
    return slicePlace(place.whole, place.start + start, place.start + end);
  return new Subslice(place as Place<Sequence>, start, end);
}

/** Its parts are places in the whole, so that writing one item does not copy the others. */
class Subslice extends Place<Sequence> {
  constructor(
    readonly whole: Place<Sequence>,
    readonly start: number,
    private readonly end: number,
  ) {
    super();
  }

  get(): Sequence {
    return new Sequence(this.whole.get().items.slice(this.start, this.end));
  }

  set({ items }: Sequence): void {
    const { start } = this;
    this.whole.update((all) => new Sequence(all.items.spliced(start, start + items.size, items)));
  }
}

/** Reads through any number of `&mut`. */
export function pointee(value: Value): Value {
  return value instanceof Place ? pointee(value.get()) : value;
}

export function panic(message: string, payload?: PayloadType): never {
  throw new Panic(message, undefined, [], payload);
}

export function unsupported(what: string): never {
  throw new Unsupported(`${what} is not supported`);
}
