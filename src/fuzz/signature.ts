/** What a group of findings is called. It holds nothing of a seed or of one program. */
import { Invalid } from "../base/errors.js";
import type { Entry } from "../suite/expected-failures.js";
import { isSameSymptom, symptomKinds, type Symptom } from "./symptom.js";

export interface Signature {
  /** As a list of expected failures has it, such as `fuzz: crash with join: index out of range`. */
  readonly name: string;
  readonly symptom: Symptom;
  readonly cause: readonly string[];
}

const prefix = "fuzz: ";

export const namesGroup = ({ name }: Entry) => name.startsWith(prefix);

export function signatureOf(symptom: Symptom, cause: readonly string[]): Signature {
  const constructs = cause.length > 0 ? ` with ${cause.toSorted().join(", ")}` : "";
  const message = symptom.message && `: ${symptom.message}`;
  return { name: prefix + symptom.kind + constructs + message, symptom, cause };
}

export function readSignature({ name, span }: Entry): Signature {
  const parts = /^(.*?)(?: with (.*?))?(?:: (.*))?$/s.exec(name.slice(prefix.length));
  const [, words, constructs, message = ""] = parts ?? [];
  const kind = symptomKinds.find((it) => it === words);
  if (kind) return { name, symptom: { kind, message }, cause: constructs?.split(", ") ?? [] };
  throw new Invalid("this is not the name of a group of findings", span, [
    `help: it starts with one of ${symptomKinds.map((it) => `\`${prefix}${it}\``).join(", ")}`,
  ]);
}

/** Shrinking may leave more than a fault needs, so a name covers those with further constructs. */
export function covers(wide: Signature, narrow: Signature): boolean {
  const hasAll = wide.cause.every((part) => narrow.cause.includes(part));
  const isBlank = wide.cause.length === 0 && narrow.cause.length > 0;
  return isSameSymptom(wide.symptom, narrow.symptom) && hasAll && !isBlank;
}
