/** The engines' known bugs, as the build leaves them. spec/dialects.toml explains each key. */
import compiled from "../generated/deviations.js";

export interface Deviation {
  /** Of its entry in spec/deviations.md. */
  readonly id: string;
  readonly dialects: readonly string[];

  readonly shapes?: readonly Shape[];
  readonly symptom?: Symptom;
  readonly costly?: boolean;

  readonly mistake?: Mistake;
  readonly lingers?: readonly Mistake[];
}

/** The code that Hydro's simulator runs in effect, for an entry of hydro/catalogue.ts. */
export interface Mistake {
  readonly operator: string;
  readonly runsAs: string;
}

/** One way in which a flow can meet a bug. */
export interface Shape {
  readonly operators: readonly string[];
  readonly when?: string;
  /** A key of `places` in flow/hazards.ts. */
  readonly place?: string;
}

/** What the engine does with such a flow. */
export interface Symptom {
  readonly error?: string;
  /** A key of `imitations` in flow/imitations.ts. */
  readonly imitation?: string;
  /** A key of `bounds` in flow/reruns.ts. */
  readonly extra?: string;
  /** A key of `hangs` in flow/symptoms.ts. */
  readonly endless?: string;
}

export const deviations = compiled as readonly Deviation[];

export function deviationsOf(dialect: string): Deviation[] {
  return deviations.filter(({ dialects }) => dialects.includes(dialect));
}
