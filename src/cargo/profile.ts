/** Where a project's profile or `rustflags` may differ from a default debug build. */
import { at, entriesAt, textAt, textsAt, type Document } from "./toml.js";

/** Each setting that can change what a program does, with its usual value and its `cfg` option. */
const settings = [
  { key: "overflow-checks", usual: true, option: "overflow_checks" },
  { key: "debug-assertions", usual: true, option: "debug_assertions" },
  { key: "panic", usual: "unwind", option: "panic" },
];

/** The `cfg` options that may not have their usual values, in one crate or another. */
export function unsettledOptions(
  root: Document,
  configs: readonly Document[],
  forTests: boolean,
): string[] {
  const profiles = [root, ...configs].flatMap(({ table }) =>
    (forTests ? ["dev", "test"] : ["dev"]).flatMap((name) => {
      const profile = at(table, "profile", name);
      return [profile, ...entriesAt(profile, "package").map(([, override]) => override)];
    }),
  );
  const flags = configs.flatMap(rustflagsOf).join(" ");
  const changed = settings.filter(({ key, usual }) => {
    // Cargo builds tests to unwind, whatever the profile says.
    const isRead = key !== "panic" || !forTests;
    const isInProfile = isRead && profiles.some((it) => (at(it, key) ?? usual) !== usual);
    const isOptimised = key !== "panic" && /(^| )-O\b|opt-level/.test(flags);
    return isInProfile || isOptimised || flags.replaceAll("_", "-").includes(key);
  });
  const given = Array.from(flags.matchAll(/--cfg[ =](\w+)/g), ([, name]) => name);
  return [...changed.map(({ option }) => option), ...given];
}

function rustflagsOf({ table }: Document): string[] {
  const tables = [at(table, "build"), ...entriesAt(table, "target").map(([, it]) => it)];
  return tables.flatMap((it) => textAt(it, "rustflags") ?? textsAt(it, "rustflags"));
}
