/** `concat` and `join`, whose results depend on whether a slice holds strings or sequences. */
import { implement, methods, trait, type Call, type Library } from "../../../rust/library.js";
import { pointee, Sequence, type Value } from "../../../rust/runtime/value.js";
import { checkSize } from "../iter/arguments.js";
import { cloned, countSteps } from "./sequence.js";

function joinText({ items }: Sequence, separator: string, call: Call): string {
  countSteps(items.size, call);
  const length = items
    .toArray()
    .reduce<number>((sum, part) => sum + (pointee(part) as string).length + separator.length, 0);
  checkSize(length - separator.length, call);
  return items.toArray().map(pointee).join(separator);
}

function joinItems({ items }: Sequence, separator: Iterable<Value>, call: Call): Sequence {
  const between = [...separator].length;
  checkSize(
    items
      .toArray()
      .reduce<number>((sum, part) => sum + (part as Sequence).size + between, -between),
    call,
  );
  const joined = items
    .toArray()
    .flatMap((part, i) => [...(i > 0 ? separator : []), ...(part as Sequence).items]);
  return cloned(joined, call);
}

function ofText(part: string): Library {
  const output = { "type Output = String": null };
  return [
    implement(`Concat for [${part}]`, {
      ...output,
      concatenated: (parts: Sequence, call: Call) => joinText(parts, "", call),
    }),
    implement(`Join<&S> for [${part}]`, { ...output, joined: joinText }),
  ];
}

function ofItems(part: string): Library {
  const output = { "type Output = Vec<T>": null };
  return [
    implement(`Concat for [${part}]`, {
      ...output,
      concatenated: (parts: Sequence, call: Call) => joinItems(parts, [], call),
    }),
    implement(`Join<&T> for [${part}]`, {
      ...output,
      joined: (parts: Sequence, item: Value, call: Call) => joinItems(parts, [item], call),
    }),
    implement(`Join<&[T]> for [${part}]`, {
      ...output,
      joined: (parts: Sequence, { items }: Sequence, call: Call) => joinItems(parts, items, call),
    }),
  ];
}

export const joiningLibrary: Library = [
  trait("std::slice::Concat", { "type Output": null, "concatenated(&self) -> Self::Output": null }),
  trait("std::slice::Join<J>", { "type Output": null, "joined(&self, J) -> Self::Output": null }),
  ...["String", "&str", "&String", "&&str", "Box<str>", "Cow<str>", "Rc<str>"].flatMap(ofText),
  ...["Vec<T>", "&Vec<T>", "&[T]", "[T; _]", "&[T; _]", "Box<[T]>"].flatMap(ofItems),
  methods("[T]", {
    "concat(&self) -> <[T] as Concat>::Output where [T]: Concat": (parts: Value, call: Call) =>
      call.resolve("<[T] as Concat>::concatenated")(parts),
    "join<J>(&self, J) -> <[T] as Join<J>>::Output where [T]: Join<J>": (
      parts: Value,
      separator: Value,
      call: Call,
    ) => call.resolve("<[T] as Join<J>>::joined")(parts, separator),
  }),
];
