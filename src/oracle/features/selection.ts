/** The features that programs may use. */
import { Failure } from "../../base/errors.js";
import { nearestNames } from "../../base/nearest.js";
import { featuresOf, vocabularyOf, type Featured } from "./index.js";

/** Features and shorthands, as a user names them. */
export interface Choice {
  /** A program may use these, and nothing else. */
  readonly only?: readonly string[];
  /** A program may use none of these. */
  readonly without?: readonly string[];
}

/** Every feature that a program may use. Where there is no selection, it may use any. */
export type Selection = ReadonlySet<string>;

/** A selection names something that is no feature, or leaves no program. */
export class BadSelection extends Failure {
  readonly exit = 64;
}

/** What all of the choices allow. There is no selection if none of them chooses anything. */
export function selectionOf(dialect: string, ...choices: readonly Choice[]): Selection | undefined {
  if (choices.every(({ only, without = [] }) => !only && without.length === 0)) return undefined;
  const { operators, constructs, shorthands = {}, elsewhere = [] } = vocabularyOf(dialect);
  const features = [...operators, ...Object.keys(constructs)];
  const meaningOf = (name: string) => {
    if (Object.hasOwn(shorthands, name)) return shorthands[name];
    if (features.includes(name) || elsewhere.includes(name)) return [name];
    throw unknownFeature(name, dialect, [...features, ...Object.keys(shorthands)]);
  };
  const selection = new Set(features);
  for (const { only, without = [] } of choices) {
    const [wanted, unwanted] = [only?.flatMap(meaningOf) ?? features, without.flatMap(meaningOf)];
    // A program that cannot be read might use what is unwanted.
    if (unwanted.length > 0 && !only) unwanted.push("unreadable");
    for (const it of features)
      if (!wanted.includes(it) || unwanted.includes(it)) selection.delete(it);
  }
  return selection;
}

export function allows(selection: Selection | undefined, ...features: readonly string[]): boolean {
  return !selection || features.every((feature) => selection.has(feature));
}

/** Whether a case or a program uses only what is selected. */
export function keepsTo(selection: Selection | undefined, program: Featured): boolean {
  return !selection || allows(selection, ...featuresOf(program));
}

function unknownFeature(name: string, dialect: string, names: readonly string[]): BadSelection {
  const near = nearestNames(name, names).map((it) => `\`${it}\``);
  return new BadSelection(`${dialect} has no operator or feature \`${name}\``, undefined, [
    ...(near.length > 0 ? [`help: did you mean ${near.join(" or ")}?`] : []),
    `help: \`burn-ref features --dialect ${dialect}\` lists them all`,
  ]);
}
