import type { Type } from "../types/type.js";
import type { Formatter } from "./formatter.js";
import { Data, Native, Place, type Handle, type Value } from "./value.js";

/** What is behind a `dyn Trait`, if the value alone does not tell its type, as `1u8` does not. */
export class Erased extends Native {
  constructor(
    readonly type: Type,
    readonly value: Value,
  ) {
    super();
  }

  override debug(formatter: Formatter): void {
    formatter.value(this.value);
  }

  override display(formatter: Formatter): void {
    formatter.value(this.value);
  }
}

/** The type of what is behind a `dyn Trait`, if it is known. */
export function typeBehind(object: Value): Type | undefined {
  if (object instanceof Erased) return object.type;
  return object instanceof Data ? object.own?.type : undefined;
}

/** Makes a `&mut dyn Trait` of a `&mut T`. */
export function erasedPlace(type: Type, place: Place): Place {
  return place.part(
    (value) => new Erased(type, value),
    (_, erased) => erased.value,
  );
}

/** Makes an `Rc<dyn Trait>` of an `Rc<T>`. It inherits all but how the target is read. */
export function erasedHandle(type: Type, handle: Handle): Handle {
  const get = () => new Erased(type, handle.get());
  return Object.assign(Object.create(handle) as Handle, { get });
}

/** Gives back the `T` of a `dyn Trait`, or the `&mut T` of a `&mut dyn Trait`. */
export function restored(object: Value): Value {
  if (object instanceof Erased) return object.value;
  if (!(object instanceof Place && object.get() instanceof Erased)) return object;
  return (object as Place<Erased>).part(
    ({ value }) => value,
    ({ type }, value) => new Erased(type, value),
  );
}
