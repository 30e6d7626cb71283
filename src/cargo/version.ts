/** Versions, and requirements in cargo's syntax, where a bare `1.2` means `^1.2`. */

export interface Version {
  /** The major, minor and patch numbers. A requirement may leave out the later ones. */
  readonly numbers: readonly number[];
  /** The parts of a pre-release's label, such as `alpha` and `6`. */
  readonly pre: readonly string[];
}

interface Comparator extends Version {
  readonly operator: string;
}

/** A version must meet every comparator. */
export type Requirement = readonly Comparator[];

export function parseVersion(text: string): Version | undefined {
  const match = /^(\d+)\.(\d+)\.(\d+)(?:-([\w.-]+))?(?:\+[\w.-]+)?$/.exec(text);
  return match
    ? { numbers: match.slice(1, 4).map(Number), pre: match[4]?.split(".") ?? [] }
    : undefined;
}

export function showVersion({ numbers, pre }: Version): string {
  return numbers.join(".") + (pre.length > 0 ? `-${pre.join(".")}` : "");
}

export function parseRequirement(text: string): Requirement | undefined {
  if (/^\s*[*xX]\s*$/.test(text)) return [];
  const comparators = text.split(",").map(parseComparator);
  return comparators.every((it) => it !== undefined) ? comparators : undefined;
}

function parseComparator(text: string): Comparator | undefined {
  const form =
    /^\s*([<>]=?|[=~^])?\s*(\d+(?:\.\d+){0,2})((?:\.[*xX])*)(?:-([\w.-]+))?(?:\+\S+)?\s*$/;
  const [, operator, digits, wildcard, pre] = form.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return {
    operator: operator ?? (wildcard ? "=" : "^"),
    numbers: digits.split(".").map(Number),
    pre: pre?.split(".") ?? [],
  };
}

/** Negative if `a` is older. Numbers that `b` leaves out are not compared. */
export function compareVersions(a: Version, b: Version): number {
  const byNumbers = b.numbers.map((n, i) => a.numbers[i] - n).find((it) => it !== 0);
  if (byNumbers !== undefined || b.numbers.length < 3) return byNumbers ?? 0;
  if (a.pre.length === 0 || b.pre.length === 0) return b.pre.length - a.pre.length;
  const shared = a.pre.slice(0, b.pre.length);
  const byLabel = shared.map((part, i) => compareLabels(part, b.pre[i])).find((it) => it !== 0);
  return byLabel ?? a.pre.length - b.pre.length;
}

function compareLabels(a: string, b: string): number {
  const [isNumberA, isNumberB] = [a, b].map((it) => /^\d+$/.test(it));
  if (isNumberA && isNumberB) return Number(a) - Number(b);
  if (isNumberA !== isNumberB) return isNumberA ? -1 : 1;
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A pre-release is allowed only by a requirement that names a pre-release of the same numbers. */
export function allows(requirement: Requirement, version: Version): boolean {
  const invites = (it: Comparator) => it.pre.length > 0 && shares(3, it, version);
  if (version.pre.length > 0 && !requirement.some(invites)) return false;
  return requirement.every((comparator) => meets(version, comparator));
}

function meets(version: Version, comparator: Comparator): boolean {
  const order = compareVersions(version, comparator);
  switch (comparator.operator) {
    case "=":
      return order === 0;
    case ">":
      return order > 0;
    case ">=":
      return order >= 0;
    case "<":
      return order < 0;
    case "<=":
      return order <= 0;
    case "~":
      return order >= 0 && shares(2, comparator, version);
    default: {
      // All up to the first number that is not zero must stay.
      const fixed = comparator.numbers.findIndex((it) => it !== 0) + 1;
      return order >= 0 && shares(fixed || 3, comparator, version);
    }
  }
}

function shares(count: number, comparator: Comparator, version: Version): boolean {
  return comparator.numbers.slice(0, count).every((n, i) => n === version.numbers[i]);
}

export function newest<T>(items: readonly T[], versionOf: (item: T) => Version): T | undefined {
  return items.toSorted((a, b) => compareVersions(versionOf(b), versionOf(a)))[0];
}
