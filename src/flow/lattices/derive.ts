/** `#[derive(Lattice)]` and its parts: a struct is a lattice field by field, as `Pair` is. */
import { Unsupported } from "../../base/errors.js";
import { derivesOf } from "../../rust/macros/attributes.js";
import type { Item, ItemOf } from "../../rust/syntax/ast.js";
import { written } from "../rust/written.js";

/** An impl, in which `Other` is the struct with generics of its own. */
interface Impl {
  readonly trait: string;
  /** `each` writes something for every field. */
  members(each: (write: (field: string) => string) => string): string;
}

const ordering = "::std::cmp::Ordering";

function ofAllFields(trait: string, method: string): Impl {
  return {
    trait,
    members: (each) =>
      `fn ${method}(&self) -> bool { true ${each((f) => `&& ${trait}::${method}(&self.${f})`)} }`,
  };
}

const merge: Impl = {
  trait: "::lattices::Merge<Other>",
  members: (each) => `fn merge(&mut self, other: Other) -> bool {
    false ${each((f) => `| ::lattices::Merge::merge(&mut self.${f}, other.${f})`)}
  }`,
};

const equality: Impl = {
  trait: "::std::cmp::PartialEq<Other>",
  members: (each) => `fn eq(&self, other: &Other) -> bool {
    true ${each((f) => `&& self.${f} == other.${f}`)}
  }`,
};

const order: Impl = {
  trait: "::std::cmp::PartialOrd<Other>",
  members: (each) => `fn partial_cmp(&self, other: &Other) -> ::std::option::Option<${ordering}> {
    let mut whole = ${ordering}::Equal;
    ${each(
      (f) => `let part = ::std::cmp::PartialOrd::partial_cmp(&self.${f}, &other.${f})?;
        whole = whole.then(part);
        if part.is_ne() && part != whole { return None; }`,
    )}
    Some(whole)
  }`,
};

const conversion: Impl = {
  trait: "::lattices::LatticeFrom<Other>",
  members: (each) => `fn lattice_from(other: Other) -> Self {
    Self { ${each((f) => `${f}: ::lattices::LatticeFrom::lattice_from(other.${f}),`)} }
  }`,
};

const parts: Readonly<Record<string, readonly Impl[]>> = {
  Merge: [merge],
  LatticeOrd: [equality, order, { trait: "::lattices::LatticeOrd<Other>", members: () => "" }],
  IsBot: [ofAllFields("::lattices::IsBot", "is_bot")],
  IsTop: [ofAllFields("::lattices::IsTop", "is_top")],
  LatticeFrom: [conversion],
};

function textOf({ trait, members }: Impl, item: ItemOf<"struct">): string {
  const own = item.generics.parameters.map(({ name }) => name);
  const others = own.map((name) => `__${name}`);
  const renamed = (type: string) =>
    type.replace(/\w+/g, (word) => (own.includes(word) ? `__${word}` : word));
  const against = (text: string, other: string) => text.replace(/(?<=[<& ])Other(?=[>)])/g, other);

  const types = item.fields.map(({ value: { span } }) =>
    span.source.text.slice(span.start, span.end),
  );
  const bounds = types
    .filter((type) => renamed(type) !== type)
    .map((type) => `${type}: ${against(trait, renamed(type))}`);
  const generics = trait.endsWith("<Other>") ? [...own, ...others] : own;
  const body = members((write) => item.fields.map(({ name }) => write(name)).join("\n"));
  const other = `${item.name}<${others.join()}>`;
  return `impl<${generics.join()}> ${against(trait, other)} for ${item.name}<${own.join()}>
    where ${bounds.join()} { ${against(body, other)} }`;
}

/** The impls that an item's lattice derives stand for. A fault in them is shown at the item. */
export function derivedLatticeImpls(item: Item): readonly Item[] {
  if (item.kind !== "struct") return [];
  const derives = derivesOf(item.attributes);
  const impls = Object.entries(parts).flatMap(([name, impls]) =>
    derives.has(name) || derives.has("Lattice") ? impls : [],
  );
  if (impls.length === 0) return [];
  const { span } = item;
  if (item.generics.parameters.some(({ constant }) => constant)) {
    throw new Unsupported("deriving a lattice with a const parameter is not supported", span);
  }
  const text = impls.map((impl) => textOf(impl, item)).join("\n");
  return written("file", text, span).items;
}
