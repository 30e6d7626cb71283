/** The errors of channels, which programs match on and take their items back from. */
import { constructorOf, enumeration, implement, structure } from "../../rust/library.js";
import type { Library, TypeDeclaration } from "../../rust/library.js";
import type { Data, Value } from "../../rust/runtime/value.js";

interface Case {
  /** `{}` stands for its field, which is then a number. */
  readonly message: string;
  readonly fields?: readonly string[];
  /** What `Debug` shows, if it is not derived. */
  readonly shown?: string;
}

export interface ChannelError {
  readonly path: string;
  readonly library: Library;
  /** Makes the struct, or the named variant. */
  readonly of: (name: string | undefined, ...fields: Value[]) => Data;
}

const lacks = ["Default", "PartialOrd", "Ord", "Hash"];

function declared(type: TypeDeclaration, cases: readonly Case[]): ChannelError {
  const variants = type.variants.map((variant, i) => {
    const { message, shown } = cases[i];
    const display = ([count]: readonly Value[]) =>
      message.replace("{}", () => `${count as bigint}`);
    return { ...variant, display, shown };
  });
  const worded = { ...type, variants };
  return {
    path: type.head,
    library: [worded, implement(`Error for ${type.head}`)],
    of: (name, ...fields) => constructorOf(worded, name)(...fields),
  };
}

export function errorStruct(head: string, only: Case): ChannelError {
  return declared(structure(head, only.fields ?? [], { lacks }), [only]);
}

export function errorCases(head: string, cases: Readonly<Record<string, Case>>): ChannelError {
  const fields = Object.entries(cases).map(([name, it]) => [name, it.fields ?? []] as const);
  return declared(enumeration(head, Object.fromEntries(fields), { lacks }), Object.values(cases));
}

/** A variant that gives the item back, and does not show it. */
export function returning(shown: string, message: string): Case {
  return { fields: ["T"], shown, message };
}

/** As `std` and tokio both word it. */
export function tryRecvErrorOf(module: string): ChannelError {
  return errorCases(`${module}::TryRecvError`, {
    Empty: { message: "receiving on an empty channel" },
    Disconnected: { message: "receiving on a closed channel" },
  });
}
