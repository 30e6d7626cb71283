import { boundParts, partsOf } from "../types/substitution.js";
import { known, type Type } from "../types/type.js";

/** Remembers one value for each owner and list of concrete types. */
export class TypeTable<Owner, T> {
  private readonly owners = new Map<Owner, Map<string, T>>();

  get(owner: Owner, types: readonly Type[], make: () => T): T {
    const values = this.owners.get(owner) ?? new Map<string, T>();
    this.owners.set(owner, values);
    const key = types.map(keyOf).join();
    const value = values.get(key) ?? make();
    values.set(key, value);
    return value;
  }
}

export function keyOf(type: Type): string {
  const head = known(type);
  if (head.kind === "dynamic") {
    return `dyn ${head.bounds.map((bound) => `${bound.trait.path}<${boundParts(bound).map(keyOf).join()}>`).join("+")}`;
  }
  return head.kind === "variable" ? "_" : `${head.name}<${partsOf(head).map(keyOf).join()}>`;
}
