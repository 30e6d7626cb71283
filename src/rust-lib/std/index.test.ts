import { mayBeFor } from "../../rust/check/members.js";
import { declareLibrary } from "../../rust/types/tables.js";
import { pathOf } from "../../rust/library.js";
import { prelude, standardLibrary } from "./index.js";

const { tables } = declareLibrary(standardLibrary, prelude);
const { catalogue } = tables;
const ofKind = (kind) => standardLibrary.filter((declaration) => declaration.kind === kind);
const resolve = (namespace, path) => tables.resolve(namespace, path.split("::"));
const nameOf = (key) => key.replace(/^const /, "").match(/^\w+/)[0];
const memberNames = ({ table }) =>
  Object.keys(table)
    .filter((key) => !key.startsWith("type "))
    .map(nameOf);

/** The messages of the checks that throw, so that one run shows every faulty entry. */
function faults(items, check) {
  return items.flatMap((item) => {
    try {
      check(item);
      return [];
    } catch (error) {
      return [`${error.message} in ${error.span?.source.text ?? item.name ?? item.head}`];
    }
  });
}

test("every method's signature parses and resolves", () => {
  const names = new Set([...ofKind("impl"), ...ofKind("trait")].flatMap(memberNames));
  const members = [...names].flatMap((name) => catalogue.membersNamed(name));
  expect(members.length).toBeGreaterThan(500);
  expect(faults(members, (member) => member.signature())).toEqual([]);
  const passesQuickTest = (it) =>
    it.owner.kind === "trait" ||
    (mayBeFor(it, it.owner.header().self) &&
      (!it.takesSelf || mayBeFor(it, it.signature().inputs[0])));
  expect(members.filter((it) => !passesQuickTest(it)).map(({ name }) => name)).toEqual([]);
});

test("every function's signature parses and resolves", () => {
  const paths = ofKind("functions").flatMap((it) =>
    memberNames(it).map((name) => `${it.module}::${name}`),
  );
  expect(faults(paths, (path) => resolve("value", path).signature())).toEqual([]);
});

test("every alias and field type resolves", () => {
  const definitionOf = ({ head }) => resolve("type", pathOf(head));
  const variants = ofKind("type").flatMap((type) => definitionOf(type).variants);
  expect(faults(ofKind("alias"), (alias) => definitionOf(alias).type())).toEqual([]);
  expect(faults(variants, (variant) => variant.fieldTypes())).toEqual([]);
});

test.each(catalogue.traits.map((trait) => [trait.path, trait]))(
  "the impls of %s give what it requires and no more",
  (_, trait) => {
    const required = [...trait.members.values()]
      .filter(({ body }) => !body)
      .map(({ name }) => name);
    trait.supertraits();
    for (const impl of catalogue.implsOf(trait)) {
      expect(impl.header().bound.trait).toBe(trait);
      expect([undefined, impl.header().self.name]).toContain(impl.selfName);
      expect([...impl.members.keys()]).toEqual(expect.arrayContaining(required));
      expect([...trait.members.keys()]).toEqual(expect.arrayContaining([...impl.members.keys()]));
      expect([...impl.associated.keys()].sort()).toEqual([...trait.associated.keys()].sort());
      expect(faults([...impl.associated.values()], (type) => type())).toEqual([]);
    }
  },
);

test("every path in the prelude names something", () => {
  expect(prelude.filter((path) => !resolve("type", path) && !resolve("value", path))).toEqual([]);
});
