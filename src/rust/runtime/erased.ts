import { isAny } from "../types/builtin.js";
import type { Type } from "../types/type.js";
import type { OwnType } from "../types/variant.js";
import type { Formatter } from "./formatter.js";
import { Data, Handle, Native, Place, type Value } from "./value.js";

/** What is behind a `dyn Trait`, if the value alone does not tell its type, as `1u8` does not. */
export class Erased extends Native {
  constructor(
    readonly type: Type,
    readonly value: Value,
    /** The `dyn Trait` itself, for which the program may have written impls. */
    readonly own: OwnType,
  ) {
    super();
  }

  override debug(formatter: Formatter): void {
    if (isAny(this.own.type)) formatter.debugStruct("Any", [], false);
    else this.display(formatter);
  }

  override display(formatter: Formatter): void {
    if (!formatter.byHand(this)) formatter.value(this.value);
  }

  override equals(other: unknown): boolean {
    const eq = this.own.method("PartialEq", "eq");
    return eq && other instanceof Erased ? eq(this, other) === true : this === other;
  }
}

/** The type of what is behind a `dyn Trait`, if it is known. */
export function typeBehind(object: Value): Type | undefined {
  if (object instanceof Erased) return object.type;
  return object instanceof Data ? object.own?.type : undefined;
}

/** Makes a `&mut dyn Trait` of a `&mut T`. */
export function erasedPlace(wrap: (value: Value) => Erased, place: Place): Place {
  return place.part(wrap, (_, erased) => erased.value);
}

/** Makes an `Rc<dyn Trait>` of an `Rc<T>`. It inherits all but how the target is read. */
export function erasedHandle(wrap: (value: Value) => Erased, handle: Handle): Handle {
  const get = () => wrap(handle.get());
  return Object.assign(Object.create(handle) as Handle, { get });
}

export function restoredHandle(handle: Handle): Handle {
  return handle.get() instanceof Erased ? (Object.getPrototypeOf(handle) as Handle) : handle;
}

/** Gives back the `T` of a `dyn Trait`, also behind a `&mut` or an `Rc`. */
export function restored(object: Value): Value {
  if (object instanceof Erased) return object.value;
  if (object instanceof Handle && Object.hasOwn(object, "get"))
    return restored(Object.getPrototypeOf(object) as Handle);
  if (!(object instanceof Place && object.get() instanceof Erased)) return object;
  return (object as Place<Erased>).part(
    ({ value }) => value,
    ({ type, own }, value) => new Erased(type, value, own),
  );
}
