/** `LinkedList`, which is held as a `VecDeque` is. */
import { alias, methods, opaque, type Call, type Library } from "../../../rust/library.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { panic, type Value } from "../../../rust/runtime/value.js";
import { byLinks } from "../iter/arguments.js";
import { growable, splice } from "./growable.js";
import { sequenceMethods } from "./sequence.js";
import type { SequencePlace } from "./slice-index.js";
import { endMethods } from "./vec-deque.js";

function splitOff(place: SequencePlace, at: bigint, call: Call) {
  if (at > place.get().size) panic("Cannot split off at a nonexistent index");
  return splice(place, Number(at), Infinity, call);
}

export const linkedListLibrary: Library = [
  opaque("std::collections::LinkedList<T>", { lacks: ["Copy", "Display"] }),
  methods("LinkedList<T>", {
    ...sequenceMethods,
    ...endMethods,
    "iter(&self) -> Iter<&T>": (list: Value) => byLinks(iterate(list)),
    "iter_mut(&mut self) -> Iter<&mut T>": (list: Value) => byLinks(iterate(list)),
    "split_off(&mut self, usize) -> Self": splitOff,
  }),
  ...growable("LinkedList<T>"),
  alias("std::collections::linked_list::IntoIter<T>", "Iter<T>"),
  alias("std::collections::linked_list::Iter<T>", "Iter<&T>"),
];
