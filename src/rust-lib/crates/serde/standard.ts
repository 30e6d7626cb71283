/** The form of each type: the standard library's are listed here, and the rest say their own. */
import { Unsupported } from "../../../base/errors.js";
import { checkLimit } from "../../../base/limits.js";
import { tuple, type Compound } from "../../../datalog/term.js";
import { valueOfConstant } from "../../../rust/exec/derived.js";
import type { Machine } from "../../../rust/exec/machine.js";
import { TypeTable } from "../../../rust/exec/type-table.js";
import { iterate } from "../../../rust/runtime/iterate.js";
import { pointee, Sequence, unit, type Value } from "../../../rust/runtime/value.js";
import { isFloatName, isIntegerName } from "../../../rust/types/scalars.js";
import { keyOf, MapValue, SetValue, valueOf } from "../../std/collections/keyed.js";
import { HashStore, TreeStore, type Store } from "../../std/collections/store.js";
import { Duration } from "../../std/time.js";
import type { DataDefinition } from "../../../rust/types/definitions.js";
import {
  argsOf,
  dataOf,
  isReference,
  nameOf,
  showType,
  type Type,
} from "../../../rust/types/type.js";
import type { Direction } from "./attributes.js";
import { derivedForm, type Deriving } from "./derive.js";
import { textualForms } from "./textual.js";
import {
  integer,
  proxy,
  Refusal,
  tupleForm,
  type Form,
  type RecordForm,
  type SerdeForm,
} from "./form.js";

const unitForm: RecordForm = { ...tupleForm([], "unit"), shape: "unit", make: () => unit };

function arrayForm([item, length]: readonly Type[], forms: Deriving): Form {
  const count = Number(valueOfConstant(length));
  checkLimit(forms.machine.run.limits, "size", count);
  const expecting = count === 0 ? "an empty array" : `an array of length ${count}`;
  return proxy(
    tupleForm(Array<Form>(count).fill(forms.of(item)), expecting),
    ({ items }: Sequence) => tuple(...items),
    ({ args }: Compound) => new Sequence(args),
  );
}

const sequenceForm = ([item]: readonly Type[], forms: Deriving): Form => ({
  kind: "sequence",
  item: forms.of(item),
});

const listed = (collection: Value) => new Sequence(iterate(collection));
const hashed = ({ machine }: Deriving) => new HashStore(machine.run.choices);
const sorted = () => new TreeStore();

function setForm(store: (forms: Deriving) => Store) {
  return (args: readonly Type[], forms: Deriving) =>
    proxy(sequenceForm(args, forms), listed, ({ items }: Sequence) =>
      items.toArray().reduce<SetValue>((set, item) => set.add(item), new SetValue(store(forms))),
    );
}

function mapForm(store: (forms: Deriving) => Store) {
  return ([key, value]: readonly Type[], forms: Deriving) =>
    proxy({ kind: "map", key: forms.of(key), value: forms.of(value) }, listed, (all: Sequence) =>
      all.items
        .toArray()
        .reduce<MapValue>((map, it) => map.set(keyOf(it), valueOf(it)), new MapValue(store(forms))),
    );
}

const second = 1_000_000_000n;

function durationForm(): Form {
  const pair = tupleForm([integer("u64"), integer("u32")], "struct Duration");
  const fields = pair.fields.map((field, i) => ({ ...field, names: [["secs", "nanos"][i]] }));
  const make = ([secs, nanos]: readonly Value[]) => {
    const total = (secs as bigint) * second + (nanos as bigint);
    if (total >= second << 64n) throw new Refusal("overflow deserializing Duration");
    return new Duration(total);
  };
  return proxy(
    { ...pair, shape: "named", denyUnknown: true, fields, make },
    ({ nanos }: Duration) => tuple(nanos / second, nanos % second),
    (duration) => duration,
  );
}

const text = (): Form => ({ kind: "string", expecting: "a string" });

const standardForms = new Map<string, (args: readonly Type[], forms: Deriving) => Form>([
  ["bool", () => ({ kind: "bool" })],
  ["char", () => ({ kind: "char" })],
  ["str", text],
  ["std::string::String", text],
  ["()", (args, forms) => (args.length > 0 ? tupleForm(args.map(forms.of)) : unitForm)],
  ["[;]", arrayForm],
  ["[]", sequenceForm],
  ["std::vec::Vec", sequenceForm],
  ["std::collections::VecDeque", sequenceForm],
  ["std::collections::HashSet", setForm(hashed)],
  ["std::collections::BTreeSet", setForm(sorted)],
  ["std::collections::HashMap", mapForm(hashed)],
  ["std::collections::BTreeMap", mapForm(sorted)],
  ["std::option::Option", ([item], forms) => ({ kind: "option", item: forms.of(item) })],
  ["std::time::Duration", durationForm],
  ...textualForms,
  ["bytes::Bytes", () => ({ kind: "bytes" })],
  ["bytes::BytesMut", () => ({ kind: "bytes" })],
  ["serde_json::Value", () => ({ kind: "any" })],
]);

/** Their forms are the derived ones, apart from some words in their errors. */
const nearlyDerived = new Map<string, Partial<Pick<RecordForm, "expecting" | "transparent">>>([
  ["std::result::Result", { expecting: "`Ok` or `Err`" }],
  ["std::marker::PhantomData", { expecting: "unit" }],
  ["std::cmp::Reverse", { transparent: true }],
  ["std::num::Wrapping", { transparent: true }],
]);

function formFor(type: Type, forms: Deriving): Form {
  const [name = "", args, data] = [nameOf(type), argsOf(type), dataOf(type)];
  if (isIntegerName(name)) return integer(name);
  if (isFloatName(name)) return { kind: "float", name };
  if (isReference(type) && forms.direction === "Deserialize")
    throw new Unsupported(`deserializing the borrowed \`${showType(type)}\` is not supported`);
  if (isReference(type)) return proxy(forms.of(args[0]), pointee, pointee);
  if (data?.options.pointer) return forms.of(args[0]);
  const form = data?.own
    ? data.own.derives.has(forms.direction) && derivedForm(type, data, forms)
    : (standardForms.get(name)?.(args, forms) ?? (data && declaredForm(type, data, forms)));
  if (form) return form;
  const how = data?.own ? "a hand-written " : "";
  throw new Unsupported(`${how}\`${forms.direction}\` for \`${showType(type)}\` is not supported`);
}

function declaredForm(type: Type, data: DataDefinition, forms: Deriving): Form | undefined {
  const { serde } = data.options as { readonly serde?: SerdeForm };
  if (typeof serde === "function") return serde(argsOf(type), forms);
  const words = nearlyDerived.get(data.path);
  return (serde ?? words) && { ...derivedForm(type, data, forms), ...words };
}

const known = new WeakMap<Machine, TypeTable<string, Form>>();

export function formOf(
  type: Type,
  direction: Direction,
  readable: boolean,
  machine: Machine,
): Form {
  const table = known.get(machine) ?? new TypeTable();
  known.set(machine, table);
  const of = (part: Type) => formOf(part, direction, readable, machine);
  const make = () => formFor(type, { direction, readable, machine, of });
  return table.get(`${direction} ${readable}`, [type], make);
}
