/** Pusherators, which are given items one by one, and the trait that deals an enum out to them. */
import { textOf } from "../../base/source.js";
import { constructorOf, implement, methods, opaque, structure, trait } from "../../rust/library.js";
import type { Library } from "../../rust/library.js";
import { derivesOf } from "../../rust/macros/attributes.js";
import {
  pointee,
  type Callable,
  type Data,
  type Place,
  type Value,
} from "../../rust/runtime/value.js";
import type { Item } from "../../rust/syntax/ast.js";
import type { Pusher } from "../rust/routers.js";
import { written } from "../rust/written.js";

const lacks = ["Clone", "Copy", "Debug", "Default", "Display", "PartialEq"];
const forEach = structure("pusherator::for_each::ForEach<F, T>", ["F"], { lacks });

export function pushersLibrary(crate: string): Library {
  return [
    trait(`${crate}::util::demux_enum::DemuxEnumBase`),
    trait(`${crate}::util::demux_enum::DemuxEnum<O>`, { "demux_enum(self, &mut O)": null }),
    trait("pusherator::Pusherator", { "type Item": null, "give(&mut self, Self::Item)": null }),
    opaque("pusherator::Pusher<T>", { lacks }),
    methods("Pusher<T>", {
      "give(&mut self, T)": (pusher: Place<Pusher>, item: Value) => void pusher.get().give(item),
    }),
    forEach,
    methods("ForEach<F, T> where F: FnMut(T)", {
      "new(F) -> Self": (f: Value) => constructorOf(forEach)(f),
    }),
    implement("Pusherator for ForEach<F, T>", {
      "type Item = T": null,
      give: (self: Place<Data>, item: Value) => (pointee(self.get().args[0]) as Callable)(item),
    }),
  ];
}

/**
 * `#[derive(DemuxEnum)]` gives each variant's fields to a pusherator of its own, in the order of
 * the variants' names. The operator `demux_enum` needs no impl, so a generic enum gets none.
 */
export function derivedDemuxImpls(item: Item, crate: string): readonly Item[] {
  if (item.kind !== "enum" || !derivesOf(item.attributes).has("DemuxEnum")) return [];
  if (item.variants.length === 0 || !/\benum\s+\w+\s*\{/.test(textOf(item.span))) return [];
  const variants = item.variants.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  if (
    variants.some(({ fields }) =>
      fields.some(({ value }) => /\$|\bSelf\b/.test(textOf(value.span))),
    )
  )
    return [];
  const outputs = variants.map((_, i) => `__Output${i},`).join("");
  const bounds = variants.map(({ fields }, i) => {
    const types = fields.map(({ value }) => `${textOf(value.span)},`).join("");
    return `__Output${i}: ::pusherator::Pusherator<Item = (${types})>`;
  });
  const arms = variants.map(({ name, fields }, i) => {
    const pattern = fields.map((field, j) => `${field.name}: __field${j}`).join();
    const values = fields.map((_, j) => `__field${j},`).join("");
    return `Self::${name} { ${pattern} } => ::pusherator::Pusherator::give(&mut outputs.${i}, (${values})),`;
  });
  const text = `impl<${outputs}> ::${crate}::util::demux_enum::DemuxEnum<(${outputs})> for ${item.name}
    where ${bounds.join()} {
      fn demux_enum(self, outputs: &mut (${outputs})) { match self { ${arms.join("")} } }
    }`;
  return written("file", text, item.span).items;
}
