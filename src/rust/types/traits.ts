import { Unsupported } from "../../base/errors.js";
import {
  delegateOf,
  hasByNature,
  isClosureTrait,
  isPresumed,
  partsNeeding,
  type Verdict,
} from "./builtin.js";
import type { Catalogue } from "./catalogue.js";
import type { ImplDefinition, TraitDefinition } from "./definitions.js";
import {
  bind,
  mapBound,
  mapParts,
  mapPredicate,
  substitute,
  substituteIn,
  traitTypes,
  variablesIn,
  withSupertraits,
  type Substitution,
} from "./substitution.js";
import {
  argsOf,
  associatedParameter,
  fresh,
  isUnknown,
  known,
  nameOf,
  showBound,
  showType,
  type Predicate,
  type Type,
} from "./type.js";
import { Unifier } from "./unifier.js";

/** Why a type has a trait. */
export type Evidence =
  | { readonly kind: "given"; readonly predicates: readonly Predicate[] }
  | { readonly kind: "impl"; readonly impl: ImplDefinition }
  | { readonly kind: "nature" };

/** What follows from evidence: more to prove, and the types of an impl's generics. */
export interface Consequences {
  readonly predicates: readonly Predicate[];
  readonly types: Substitution;
}

/** Blanket impls can ask for ever. Real programs need a few levels. */
const deepestProof = 12;

/** Decides which types have which traits. */
export class TraitSolver extends Unifier {
  private readonly assumptions: readonly Predicate[];
  private presumes = true;

  /** `assumptions` are the `where` clauses in force. */
  constructor(
    readonly catalogue: Catalogue,
    assumptions: readonly Predicate[] = [],
  ) {
    super();
    this.assumptions = assumptions.flatMap(withSupertraits);
  }

  assumes(trait: TraitDefinition): boolean {
    return this.assumptions.some(({ bound }) => bound.trait === trait);
  }

  /** Runs `body` as if no type had a trait that it is only presumed to have. */
  withoutPresuming<T>(body: () => T): T {
    const before = this.presumes;
    this.presumes = false;
    try {
      return body();
    } finally {
      this.presumes = before;
    }
  }

  /** Solves no variables. */
  holds(predicate: Predicate, depth = 0): Verdict {
    if (depth > deepestProof) return "maybe";
    return this.probe(() => this.prove(predicate, depth));
  }

  /** The one reason why a predicate can hold, leaving its bindings aside. Solves no variables. */
  select(predicate: Predicate, depth = 0): Evidence | "no" | "maybe" {
    const { self, bound } = predicate;
    if (isUnknown(self)) return "maybe";
    const open = () => [self, ...bound.args].some((type) => variablesIn(type).length > 0);

    const given = this.givenOf(self).filter((it) => this.probe(() => this.matches(it, predicate)));
    if (given.length > 0) {
      const agree = given.every((it) => this.probe(() => this.matches(it, given[0])));
      return agree || !open() ? { kind: "given", predicates: given } : "maybe";
    }
    if (isClosureTrait(bound.trait) && nameOf(self) === "fn") return { kind: "nature" };

    const impls = this.catalogue
      .implsOf(bound.trait)
      .filter((impl) => this.fits(impl, predicate, depth));
    if (impls.length > 1 && open()) return "maybe";
    if (impls.length > 1) this.refuseOverlap(impls, predicate);
    if (impls.length > 0) return { kind: "impl", impl: mostSpecific(impls) };

    const delegate = delegateOf(self, bound.trait);
    if (delegate)
      return this.holds({ self: delegate, bound }, depth + 1) === "no" ? "no" : { kind: "nature" };
    const verdict = hasByNature(self, bound.trait);
    if (verdict !== "yes") return verdict;
    if (!this.presumes && isPresumed(self, bound.trait)) return "no";
    const lacks = (part: Type) => this.holds({ self: part, bound }, depth + 1) === "no";
    return partsNeeding(self, bound.trait).some(lacks) ? "no" : { kind: "nature" };
  }

  /** Solves the variables that the evidence fixes. Gives nothing if the bindings contradict it. */
  confirm(predicate: Predicate, evidence: Evidence): Consequences | undefined {
    const { self, bound } = predicate;
    const predicates: Predicate[] = [];
    const types = evidence.kind === "impl" ? bind(evidence.impl.header().parameters) : new Map();
    if (evidence.kind === "impl" && !this.applyImpl(evidence.impl, types, predicate, predicates))
      return;
    if (evidence.kind === "given") this.matches(evidence.predicates[0], predicate);
    if (evidence.kind === "nature" && isClosureTrait(bound.trait))
      return this.confirmCall(predicate);

    for (const binding of bound.bindings) {
      const [name, wanted, args] = binding;
      const owner = withSupertraits(predicate).find((it) => it.bound.trait.associated.has(name));
      if (owner && owner !== predicate) {
        predicates.push({ self, bound: { ...owner.bound, bindings: [binding] } });
        continue;
      }
      const found = associatedType(evidence, types, name, args);
      const rigid: Type = {
        kind: "projection",
        self,
        bound: { ...bound, bindings: [] },
        name,
        args,
      };
      if (!this.unify(wanted, found ? flatten(found, predicates) : rigid)) return;
    }
    return { predicates, types };
  }

  /** Proves as much as can be proved now, and solves the variables that this fixes. */
  prove(predicate: Predicate, depth = 0): Verdict {
    const evidence = this.select(predicate, depth);
    if (typeof evidence === "string") return evidence;
    const consequences = this.confirm(predicate, evidence);
    return consequences ? this.proveAll(consequences.predicates, depth + 1) : "no";
  }

  proveAll(predicates: readonly Predicate[], depth = 0): Verdict {
    if (depth > deepestProof) return "maybe";
    const open: Predicate[] = [];
    for (const predicate of predicates) {
      const verdict = this.prove(predicate, depth);
      if (verdict === "no") return "no";
      if (verdict === "maybe") open.push(predicate);
    }
    if (open.length === 0) return "yes";
    return open.length < predicates.length ? this.proveAll(open, depth) : "maybe";
  }

  /** What is known of a type without looking at impls. */
  givenOf(type: Type): readonly Predicate[] {
    const self = known(type);
    if (self.kind === "dynamic")
      return self.bounds.flatMap((bound) => withSupertraits({ self, bound }));
    if (self.kind !== "projection") return this.assumptions;
    const types = traitTypes(self);
    const declared = (self.bound.trait.associated.get(self.name)?.() ?? []).flatMap((bound) =>
      withSupertraits({ self, bound: mapBound(bound, (part) => substitute(part, types)) }),
    );
    return [...this.assumptions, ...declared];
  }

  /** Two of a program's impls fit only if we hold two of its types for one, as with iterators. */
  private refuseOverlap(impls: readonly ImplDefinition[], { self, bound }: Predicate): void {
    const own = impls.filter(
      (impl) => impl.own && impl.header().scope.catalogue === this.catalogue,
    );
    if (own.length < 2) return;
    throw new Unsupported(
      `cannot tell which \`${showBound(bound)}\` is meant for \`${showType(self)}\``,
    );
  }

  private matches(given: Predicate, { self, bound }: Predicate): boolean {
    if (given.bound.trait !== bound.trait) return false;
    const projections: Predicate[] = [];
    // `I::Item: Trait` is about whatever `I::Item` is known to be.
    const args = given.bound.args.map((arg) => flatten(arg, projections));
    const owner =
      known(given.self).kind === "projection" && known(self).kind !== "projection"
        ? undefined
        : given.self;
    return (
      !!owner &&
      this.unify(owner, self) &&
      this.proveAll(projections) !== "no" &&
      this.unifyAll(args, bound.args)
    );
  }

  private fits(impl: ImplDefinition, predicate: Predicate, depth: number): boolean {
    const want = nameOf(predicate.self);
    const have = want && (impl.selfName ?? nameOf(impl.header().self));
    if (have && have !== want) return false;
    const { parameters } = impl.header();
    return this.probe(() => {
      const nested: Predicate[] = [];
      return (
        this.applyImpl(impl, bind(parameters), predicate, nested) &&
        this.proveAll(nested, depth + 1) !== "no"
      );
    });
  }

  private applyImpl(
    impl: ImplDefinition,
    types: Substitution,
    wanted: Predicate,
    nested: Predicate[],
  ): boolean {
    const { self, bound, predicates } = impl.header();
    const offered = [self, ...(bound?.args ?? [])].map((type) =>
      flatten(substitute(type, types), nested),
    );
    if (!this.unifyAll(offered, [wanted.self, ...wanted.bound.args])) return false;
    for (const predicate of predicates)
      nested.push(flattenIn(substituteIn(predicate, types), nested));
    return true;
  }

  private confirmCall({ self, bound }: Predicate): Consequences | undefined {
    const delegate = delegateOf(self, bound.trait);
    if (delegate) return { predicates: [{ self: delegate, bound }], types: new Map() };
    const [inputs, output] = argsOf(self);
    const diverges = nameOf(output) === "!";
    const fits =
      this.unify(inputs, bound.args[0]) &&
      bound.bindings.every(([, type]) => diverges || this.unify(output, type));
    return fits ? { predicates: [], types: new Map() } : undefined;
  }
}

/** Replaces each projection by a variable, and adds the predicate that will solve it. */
export function flatten(type: Type, predicates: Predicate[]): Type {
  const flat = mapParts(type, (part) => flatten(part, predicates));
  if (flat.kind !== "projection") return flat;
  const variable = fresh();
  predicates.push({
    self: flat.self,
    bound: { ...flat.bound, bindings: [[flat.name, variable, flat.args]] },
  });
  return variable;
}

export function flattenIn(predicate: Predicate, predicates: Predicate[]): Predicate {
  return mapPredicate(predicate, (part) => flatten(part, predicates));
}

function associatedType(
  evidence: Evidence,
  types: Substitution,
  name: string,
  args: readonly Type[] = [],
): Type | undefined {
  switch (evidence.kind) {
    case "given":
      return evidence.predicates
        .flatMap(({ bound }) => bound.bindings)
        .findLast(([bound]) => bound === name)?.[1];
    case "impl": {
      const type = evidence.impl.associated.get(name)?.();
      const own = args.map((arg, i) => [associatedParameter(i), arg] as const);
      return type && substitute(type, new Map([...types, ...own]));
    }
    case "nature":
      return undefined;
  }
}

/** Rust's impls never overlap, but a library's table may give a general case and a special one. */
function mostSpecific(impls: readonly ImplDefinition[]): ImplDefinition {
  const generality = (impl: ImplDefinition) => (impl.own ? -1 : impl.header().parameters.length);
  return impls.reduce((best, impl) => (generality(impl) < generality(best) ? impl : best));
}
