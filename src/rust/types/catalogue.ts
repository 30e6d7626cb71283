import { Unsupported } from "../../base/errors.js";
import type { Expression, Item, MacroCall, TypeSyntax } from "../syntax/ast.js";
import type { FunctionDefinition, ImplDefinition, TraitDefinition } from "./definitions.js";
import type { Scope } from "./scope.js";
import { someConstant, type Type } from "./type.js";

/** The value of an expression inside a type, as a const argument. */
export type ConstantEvaluator = (expression: Expression, scope: Scope, type?: Type) => Type;

/** Finds what no path leads to: the impls of a trait, and the members that have some name. */
export class Catalogue {
  readonly traits: TraitDefinition[];
  /** The program's own functions. Those with a body are all checked before it runs. */
  readonly functions: FunctionDefinition[] = [];
  /** In a test build, what may not be named because of an unsupported item, and the reason. */
  readonly withheld = new Map<object, Unsupported>();
  /** The unsupported items themselves. */
  readonly withheldItems = new Map<Item, Unsupported>();
  /** The unsupported items that are tests, or may hold some, by their paths. */
  readonly withheldTests = new Map<string, Unsupported>();
  /** That takes the evaluator, so a program sets it when it is loaded. */
  evaluate: ConstantEvaluator = () => someConstant;
  private readonly members: Map<string, readonly FunctionDefinition[]>;
  private readonly impls: Map<TraitDefinition, readonly ImplDefinition[]>;

  /** A program starts from a copy of its library's catalogue. */
  constructor(
    library?: Catalogue,
    /** The impls that a crate's derives write for an item. */
    readonly derivedImpls: (item: Item) => readonly Item[] = () => [],
    /** A crate's macros that stand for types, by the last name of their path. */
    readonly typeMacros: ReadonlyMap<string, (call: MacroCall) => TypeSyntax> = new Map(),
  ) {
    this.traits = [...(library?.traits ?? [])];
    this.members = new Map(library?.members);
    this.impls = new Map(library?.impls);
  }

  addTrait(trait: TraitDefinition): void {
    this.traits.push(trait);
    this.addMembers(trait.members);
  }

  addImpl(impl: ImplDefinition, trait: TraitDefinition | undefined): void {
    if (trait) this.impls.set(trait, this.implsOf(trait).concat([impl]));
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
    members.forEach((member, name) =>
      this.members.set(name, this.members.get(name)?.concat([member]) ?? [member]),
    );
  }
}
