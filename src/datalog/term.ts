import { hash, isValueObject, type ValueObject } from "immutable";

/**
 * What a fact is made of. Integers are `bigint`. A language on top of the core may put in any
 * value of its own: one with `equals` and `hashCode` is compared by those, any other by identity.
 */
export type Term = bigint | string | number | boolean | object;

/** `name(args)`. A symbol has no arguments, and a tuple has no name. */
export class Compound implements ValueObject {
  private hashed: number | undefined;

  constructor(
    readonly name: string,
    readonly args: readonly Term[],
  ) {}

  equals(other: unknown): boolean {
    return (
      other instanceof Compound &&
      this.name === other.name &&
      this.args.length === other.args.length &&
      this.args.every((arg, i) => sameTerm(arg, other.args[i]))
    );
  }

  hashCode(): number {
    return (this.hashed ??= hashTerms(this.args, hash(this.name)));
  }
}

export function tuple(...args: Term[]): Compound {
  return new Compound("", args);
}

export function sameTerm(a: Term, b: Term): boolean {
  return typeof a === "object" && isValueObject(a) ? a.equals(b) : a === b;
}

export function hashTerm(term: Term): number {
  if (typeof term !== "bigint") return hash(term);
  // Both ways give the low 32 bits, and the first makes no further `bigint`.
  const number = Number(term);
  return Number.isSafeInteger(number) ? number | 0 : Number(BigInt.asIntN(32, term));
}

/** Mixes each term in as MurmurHash does. Immutable's own `List` hash collides on small integers. */
export function hashTerms(terms: Iterable<Term>, seed = 0): number {
  let mixed = seed;
  for (const term of terms) {
    mixed = Math.imul(mixed ^ hashTerm(term), 0x85ebca6b) + 0x3c6ef372;
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35);
    mixed ^= mixed >>> 13;
  }
  return mixed >> 1;
}
