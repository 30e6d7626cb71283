import { hash, isValueObject, type ValueObject } from "immutable";

/**
 * What a fact is made of. Integers are `bigint`. A language on top of the core may put in any
 * value of its own: one with `equals` and `hashCode` is compared by those, any other by identity.
 */
export type Term = bigint | string | number | boolean | object;

/** `name(args)`. A symbol has no arguments, and a tuple has no name. */
export class Compound implements ValueObject {
  // These are only declared, since V8 runs a class's fields as a further call for each object.
  declare readonly name: string;
  declare readonly args: readonly Term[];
  declare private hashed: number | undefined;

  constructor(name: string, args: readonly Term[]) {
    this.name = name;
    this.args = args;
    this.hashed = undefined;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Compound && this.name === other.name && sameTerms(this.args, other.args)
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

export function sameTerms(a: readonly Term[], b: readonly Term[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!sameTerm(a[i], b[i])) return false;
  return true;
}

const wide = new BigInt64Array(1);
const halves = new Int32Array(wide.buffer);
const lowHalf = new Int32Array(BigInt64Array.of(1n).buffer).indexOf(1);

export function hashTerm(term: Term): number {
  if (typeof term !== "bigint") return term instanceof Compound ? term.hashCode() : hash(term);
  // This is the quickest way to the low 32 bits.
  wide[0] = term;
  return halves[lowHalf];
}

/** Mixes a term in as MurmurHash does. Immutable's own `List` hash collides on small integers. */
export function mixIn(seed: number, term: Term): number {
  const first = (Math.imul(seed ^ hashTerm(term), 0x85ebca6b) + 0x3c6ef372) | 0;
  const second = Math.imul(first ^ (first >>> 15), 0xc2b2ae35);
  return second ^ (second >>> 13);
}

export function hashTerms(terms: Iterable<Term>, seed = 0): number {
  let mixed = seed;
  if (Array.isArray(terms)) for (let i = 0; i < terms.length; i++) mixed = mixIn(mixed, terms[i]);
  else for (const term of terms) mixed = mixIn(mixed, term);
  return mixed >> 1;
}
