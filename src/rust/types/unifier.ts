import { isFloatName, isIntegerName } from "./scalars.js";
import { mentions, partsOf } from "./substitution.js";
import { known, someConstant, type Binding, type Bound, type Type, type Variable } from "./type.js";

/** Solves type variables, and can take its solutions back. */
export class Unifier {
  /** The variables solved so far, in order. */
  readonly trail: Variable[] = [];

  /** Makes two types the same, or changes nothing. */
  unify(a: Type, b: Type): boolean {
    const mark = this.trail.length;
    if (this.equate(a, b)) return true;
    this.undo(mark);
    return false;
  }

  /** Asks a question that may solve variables, and unsolves them again. */
  probe<T>(question: () => T): T {
    const mark = this.trail.length;
    try {
      return question();
    } finally {
      this.undo(mark);
    }
  }

  unifyAll(as: readonly Type[], bs: readonly Type[]): boolean {
    return as.length === bs.length && as.every((a, i) => this.unify(a, bs[i]));
  }

  private undo(mark: number): void {
    for (const variable of this.trail.splice(mark)) variable.value = undefined;
  }

  private equate(left: Type, right: Type): boolean {
    const [a, b] = [known(left), known(right)];
    if (a === b) return true;
    if (a.kind === "variable" && admits(a, b)) return this.solve(a, b);
    if (b.kind === "variable" && admits(b, a)) return this.solve(b, a);
    if (a === someConstant || b === someConstant) return true;
    if (a.kind === "dynamic" && b.kind === "dynamic") return this.equateBounds(a.bounds, b.bounds);
    return sameHead(a, b) && this.unifyAll(partsOf(a), partsOf(b));
  }

  /** Only the principal trait counts: `dyn Error + Send` is held just as `dyn Error` is. */
  private equateBounds(left: readonly Bound[], right: readonly Bound[]): boolean {
    const [a, b] = [left, right].map((bounds) => bounds.find(({ trait }) => !isAuto(trait)));
    if (a?.trait !== b?.trait) return false;
    if (!a || !b) return true;
    const others = new Map(b.bindings.map(([name, type]) => [name, type]));
    const agrees = ([name, type]: Binding) => this.unify(type, others.get(name) ?? type);
    return this.unifyAll(a.args, b.args) && a.bindings.every(agrees);
  }

  private solve(variable: Variable, type: Type): boolean {
    if (mentions(type, (part) => part === variable)) return false;
    variable.value = type;
    this.trail.push(variable);
    return true;
  }
}

export const autoTraits = ["Send", "Sync", "Unpin", "UnwindSafe", "RefUnwindSafe"];

function isAuto({ own, name }: Bound["trait"]): boolean {
  return !own && autoTraits.includes(name);
}

function admits({ sort }: Variable, type: Type): boolean {
  return sort === "any" || sortOf(type) === sort;
}

function sameHead(a: Type, b: Type): boolean {
  if (a.kind === "named" && b.kind === "named") return a.name === b.name;
  if (a.kind !== "projection" || b.kind !== "projection") return false;
  return a.name === b.name && a.bound.trait === b.bound.trait;
}

/** Whether a type is an integer or a float, or is a literal's and will become one. */
export function sortOf(type: Type): "integer" | "float" | undefined {
  const head = known(type);
  if (head.kind === "variable") return head.sort === "any" ? undefined : head.sort;
  if (head.kind !== "named") return undefined;
  return isIntegerName(head.name) ? "integer" : isFloatName(head.name) ? "float" : undefined;
}
