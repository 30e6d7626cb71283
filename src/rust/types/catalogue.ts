import { Unsupported } from "../../core/errors.js";
import type { FunctionDefinition, ImplDefinition, TraitDefinition } from "./definitions.js";

/** Finds what no path leads to: the impls of a trait, and the members that have some name. */
export class Catalogue {
  readonly traits: TraitDefinition[] = [];
  /** The program's own functions, which are all checked before it runs. */
  readonly functions: FunctionDefinition[] = [];
  private readonly members = new Map<string, FunctionDefinition[]>();
  private readonly impls = new Map<TraitDefinition, ImplDefinition[]>();

  addTrait(trait: TraitDefinition): void {
    this.traits.push(trait);
    this.addMembers(trait.members);
  }

  addImpl(impl: ImplDefinition, trait: TraitDefinition | undefined): void {
    if (trait) append(this.impls, trait, impl);
    else this.addMembers(impl.members);
  }

  implsOf(trait: TraitDefinition): readonly ImplDefinition[] {
    return this.impls.get(trait) ?? [];
  }

  /** The members of traits and of inherent impls. */
  membersNamed(name: string): readonly FunctionDefinition[] {
    return this.members.get(name) ?? [];
  }

  /** A trait that the language itself refers to, such as `Add`. */
  trait(name: string): TraitDefinition {
    const trait = this.traits.find((candidate) => candidate.name === name && !candidate.own);
    if (!trait) throw new Unsupported(`the trait \`${name}\` is not supported`);
    return trait;
  }

  private addMembers(members: ReadonlyMap<string, FunctionDefinition>): void {
    for (const [name, member] of members) append(this.members, name, member);
  }
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
