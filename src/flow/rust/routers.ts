/** The operators whose outputs are named by a closure's parameter, or by an enum's variants. */
import { Invalid, Unsupported } from "../../base/errors.js";
import type { Span } from "../../base/source.js";
import { tuple } from "../../datalog/term.js";
import { typeFromText, type Context } from "../../rust/extension.js";
import { Native, panic, Sequence, Slot, unit } from "../../rust/runtime/value.js";
import type { Callable, Data, Value } from "../../rust/runtime/value.js";
import type { Expression, Pattern } from "../../rust/syntax/ast.js";
import { bind } from "../../rust/types/substitution.js";
import { argsOf, arrayOf, dataOf, fresh, tupleType, unitType } from "../../rust/types/type.js";
import { usizeType, type Type } from "../../rust/types/type.js";
import { hasScheduler, type Dialect } from "../dialects.js";
import type { Edge } from "../graph/graph.js";
import type { Facts } from "../pages.js";
import { variadicItems } from "./variadics.js";

export interface Junction {
  readonly outputs: readonly Edge[];
  readonly args: readonly Expression[];
  /** The operator's generics. `P` is the closure's second parameter. */
  readonly types: Map<string, Type>;
  readonly span: Span;
}

export interface Routing {
  /** The type of each output's items, where they are not all alike. */
  readonly itemTypes?: ReadonlyMap<string, Type>;
  readonly by: "number" | "name" | "pushers" | "variant";
  readonly ports: readonly string[];
}

type Router = (junction: Junction, cx: Context) => Routing;

/** What a `demux` closure gives its items to. */
export class Pusher extends Native {
  constructor(readonly give: (item: Value) => void) {
    super();
  }
}

export const routers: Readonly<Record<NonNullable<Facts["router"]>, Router>> = {
  index(junction) {
    const isNumbered = junction.outputs.every(({ from }) => /^\d/.test(from.port ?? ""));
    const ports = isNumbered
      ? junction.outputs.map((_, i) => `${i}`)
      : namesIn(junction, (pattern) => (pattern.kind === "slice" ? pattern.items : undefined));
    checkPorts(junction, ports);
    junction.types.set("P", isNumbered ? usizeType : arrayOf(usizeType));
    return { by: isNumbered ? "number" : "name", ports };
  },

  pushers(junction, cx) {
    const ports = namesIn(junction, variadicItems);
    checkPorts(junction, ports);
    const itemTypes = new Map<string, Type>(ports.map((port) => [port, fresh()]));
    const pushers = [...itemTypes.values()].map((item) =>
      typeFromText("&mut Pusher<T>", new Map([["T", item]]), cx, junction.span),
    );
    junction.types.set(
      "P",
      pushers.reduceRight((rest, first) => tupleType([first, rest]), unitType),
    );
    return { by: "pushers", ports, itemTypes };
  },

  variant(junction, cx) {
    const { types, span } = junction;
    const enumType = typeFromText("T", types, cx, span);
    const data = dataOf(enumType);
    if (!data) throw new Unsupported("the enum must be named here", span);
    if (!data.own?.derives.has("DemuxEnum")) {
      throw new Invalid("this type does not derive `DemuxEnum`", span);
    }
    const ports = data.variants.map(({ name }) => name);
    checkPorts(junction, ports);
    const generics = bind(data.parameters, argsOf(enumType));
    const itemTypes = new Map(
      data.variants.map((variant) => [
        variant.name,
        cx.inference.instantiate(tupleType(variant.fieldTypes()), generics, span),
      ]),
    );
    return { by: "variant", ports, itemTypes };
  },
};

/** The function that the page's rules call, with its name, given the program's closure `f`. */
export function routingFunction(
  { by, ports }: Routing,
  f: Callable,
  dialect: Dialect,
): [string, Callable] {
  if (by === "variant")
    return ["variant", (item) => tuple((item as Data).name, tuple(...(item as Data).args))];
  if (by === "pushers") return ["f", (item) => givenBy(f, item, ports)];
  const offered =
    by === "number" ? BigInt(ports.length) : new Sequence(ports.map((_, i) => BigInt(i)));
  const subject = hasScheduler(dialect) ? "index" : "PushVariadic index";
  const complaint = (index: bigint) =>
    dialect.asyncTicks
      ? `${subject} out of bounds (len + ${index - BigInt(ports.length)})`
      : `Index \`${index}\` returned by \`partition(..)\` closure is out-of-bounds.`;
  const portAt = (index: bigint) => ports[Number(index)] ?? panic(complaint(index));
  return ["f", (item) => portAt(f(item, offered) as bigint)];
}

/** The `(Port, Item)` pairs that one call of a `demux` closure gives. */
function givenBy(f: Callable, item: Value, ports: readonly string[]): Sequence {
  const given: Value[] = [];
  const pushers = ports.map((port) => new Slot(new Pusher((it) => given.push(tuple(port, it)))));
  f(
    item,
    pushers.reduceRight((rest, first) => tuple(first, rest), unit),
  );
  return new Sequence(given);
}

function namesIn(
  { args: [closure] }: Junction,
  itemsOf: (pattern: Pattern) => readonly Pattern[] | undefined,
): string[] {
  if (closure.kind !== "closure" || closure.parameters.length !== 2) {
    throw new Invalid("expected a closure of an item and the outputs", closure.span);
  }
  const { pattern } = closure.parameters[1];
  return (itemsOf(pattern) ?? [undefined]).map((item) => {
    if (item?.kind === "binding") return item.name;
    throw new Invalid("expected a list of the outputs' names", pattern.span);
  });
}

function checkPorts({ outputs, span }: Junction, ports: readonly string[]): void {
  const help = `help: the outputs are ${ports.map((port) => `\`[${port}]\``).join(", ")}`;
  for (const { port, span } of outputs.map(({ from }) => from)) {
    if (port === undefined) throw new Invalid("this output needs a port", span, [help]);
    if (!ports.includes(port)) throw new Invalid(`there is no output \`${port}\``, span, [help]);
  }
  const unused = ports.find((port) => !outputs.some(({ from }) => from.port === port));
  if (unused !== undefined) throw new Invalid(`the output \`${unused}\` is not connected`, span);
}
