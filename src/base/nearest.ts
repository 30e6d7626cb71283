import { diffChars } from "diff";

const mostSuggestions = 3;

/** The names that are a slip of the fingers away from a word, the nearest first. */
export function slipsFrom(word: string, names: readonly string[]): string[] {
  const distanceTo = (name: string) =>
    diffChars(word.toLowerCase(), name)
      .filter(({ added, removed }) => added || removed)
      .reduce((total, { value }) => total + value.length, 0);
  const near = names.filter((name) => distanceTo(name) <= Math.min(2, name.length - 2));
  return near.toSorted((a, b) => distanceTo(a) - distanceTo(b));
}

/** A few slips, or else names that hold the word, that it holds, or that start as it does. */
export function nearestNames(word: string, names: readonly string[]): string[] {
  const lower = word.toLowerCase();
  const isKin = (name: string) =>
    name.includes(lower) || lower.includes(name) || name.startsWith(lower.slice(0, 4));
  const slips = slipsFrom(word, names);
  const kin = names.filter(isKin).toSorted((a, b) => a.length - b.length);
  return (slips.length > 0 ? slips : kin).slice(0, mostSuggestions);
}
