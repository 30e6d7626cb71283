import { Invalid } from "../base/errors.js";
import type { Lattice } from "./host.js";
import { coreLattices } from "./lattices.js";
import { atomsOf, type Declaration, type Program, type Rule } from "./syntax.js";

/** What the declarations say of one relation. With none, it is a set that lasts for a tick. */
export interface Traits {
  readonly bag?: boolean;
  readonly lattice?: Lattice;
  readonly kept?: boolean;
}

export type Schema = (relation: string) => Traits;

const plain: Traits = {};

export function schemaOf({ declarations, rules }: Program): Schema {
  const declared = new Map<string, Traits>();
  const schema: Schema = (relation) => declared.get(relation) ?? plain;
  for (const declaration of declarations) {
    declared.set(declaration.relation, declare(schema(declaration.relation), declaration));
  }
  for (const rule of rules) checkUses(rule, schema);
  return schema;
}

function declare(traits: Traits, declaration: Declaration): Traits {
  const { kind, relation, span } = declaration;
  if (kind === "keep") return { ...traits, kept: true };
  if (traits.lattice || (traits.bag && kind === "lattice")) {
    throw new Invalid(`\`${relation}\` is declared to be of two kinds`, span);
  }
  if (declaration.kind !== "lattice") return { ...traits, bag: true };
  const name = declaration.lattice;
  const lattice = declaration.host?.lattices?.get(name) ?? coreLattices.get(name);
  if (lattice) return { ...traits, lattice };
  const help = `help: the lattices are ${[...coreLattices.keys()].join(", ")}`;
  throw new Invalid(`there is no lattice \`${name}\``, span, [help]);
}

function checkUses({ head, body, span }: Rule, schema: Schema): void {
  if (schema(head.relation).lattice && head.args.length === 0) {
    throw new Invalid(`the lattice \`${head.relation}\` needs an argument for its value`, span);
  }
  const past = atomsOf(body).find((atom) => atom.view === "old" && schema(atom.relation).lattice);
  if (past) throw new Invalid(`the lattice \`${past.relation}\` keeps no old values`, span);
}
