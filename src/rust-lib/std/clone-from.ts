/** `clone_from`, which some containers pass on to the items that they already have. */
import { same } from "../../rust/exec/derived.js";
import type { Call } from "../../rust/library.js";
import { dropEach } from "../../rust/runtime/drop.js";
import {
  fieldPlace,
  itemPlace,
  Sequence,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import { argsOf, nameOf, type Type } from "../../rust/types/type.js";

/** `*place = value`. */
export function assign(place: Place, value: Value, type: Type, call: Call): void {
  const old = place.get();
  place.set(value);
  call.dropper(type)?.(old);
}

/** The type's own `clone_from`, which the program may have written. */
export function cloneFrom(place: Place, source: Value, type: Type, call: Call): void {
  call.machine.traitMethod("Clone", "clone_from", type)(place, source);
}

function cloneItemsFrom(place: Place<Sequence>, { items }: Sequence, type: Type, call: Call): void {
  const old = place.get().items;
  place.set(new Sequence(old.slice(0, items.size)));
  dropEach(old.slice(items.size), call.dropper(type));
  items.forEach((item, i) => {
    if (i < old.size) return cloneFrom(itemPlace(place, i), item, type, call);
    const clone = call.cloner(type)(item);
    place.update((grown) => new Sequence(grown.items.push(clone)));
  });
}

/** `clone_from` for a type that has no hand-written one. */
export function usualCloneFrom(place: Place, source: Value, call: Call): void {
  const type = call.type("Self");
  const [name, parts] = [nameOf(type) ?? "", argsOf(type)];
  const clone = call.cloner(type);
  if (clone !== same || call.dropper(type)) {
    if (name === "std::boxed::Box" && nameOf(parts[0]) !== "[]")
      return cloneFrom(place, source, parts[0], call);
    if (name === "[;]" || name === "std::vec::Vec")
      return cloneItemsFrom(place as Place<Sequence>, source as Sequence, parts[0], call);
    const isEnum = name === "std::option::Option" || name === "std::result::Result";
    const { name: variant, args } = source as Data;
    if (isEnum && args.length > 0 && (place.get() as Data).name === variant)
      return cloneFrom(fieldPlace(place, 0), args[0], parts[variant === "Err" ? 1 : 0], call);
  }
  assign(place, clone(source), type, call);
}
