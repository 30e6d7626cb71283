/** Turns a project's settings into the flags that its command line lacks. See docs/settings.md. */
import { dirname, isAbsolute, join, resolve } from "node:path";
import { Parser } from "yargs/helpers";
import { nearestNames } from "../../base/nearest.js";
import { withAbsolutePaths } from "../../node/engines/shell.js";
import { Usage } from "../messages.js";
import { BadSetting, findSettings, readSettings, spanOf, type Setting } from "./file.js";
import { lastOf } from "../text-option.js";

/** What yargs knows of a command's flags. */
export interface Flags {
  readonly key: Record<string, unknown>;
  readonly boolean: string[];
  readonly alias: Record<string, string[]>;
}

/** The flags of each command that takes settings. */
type Commands = ReadonlyMap<string, () => Flags>;

export interface Configured {
  readonly args: readonly string[];
  /** Those that became flags. */
  readonly settings: readonly Setting[];
}

const paths = ["folder", "out", "json", "junit", "expected-failures", "engine-path"];
const shellCommands = ["impl", "adapter"];
const lists = ["filter", "skip", "only", "without"];
/** Any one of these takes the place of all. */
const implementations = ["impl", "adapter", "engine", "engine-path"];
/** `generate` has no use for these when it is given a folder of programs. */
const forNewPrograms = ["seed", "count", "first", "size", "avoid", "only", "without"];

const onlyFlags = new Map([
  ["update", "it would excuse every failure of every run"],
  ["max-memory", "burn-ref takes its memory before it reads the file"],
  ["config", "one file cannot name another"],
]);

export function withSettings([name, ...rest]: readonly string[], commands: Commands): Configured {
  const own = rest.filter((arg) => arg !== "--no-config");
  const asTyped = { args: [name, ...own], settings: [] };
  const nearest = findSettings();
  const flagsOf = commands.get(name);
  if (!flagsOf || (!nearest && !own.some((arg) => arg.startsWith("--config")))) return asTyped;
  const { boolean, alias } = flagsOf();
  const given = Parser(own, { boolean, alias, string: ["config"] });
  if (given.help || given.h || given.version || own.length < rest.length) return asTyped;
  const path = lastOf(given.config as string | string[] | undefined) ?? nearest;
  if (!path) return asTyped;

  const all = readSettings(path);
  const known = new Map([...commands].map(([command, flags]) => [command, flags()]));
  for (const setting of all) check(setting, known);
  const taken = [...Object.keys(given), ...(given._.length > 0 ? ["folder"] : [])];
  const inTable = all.filter(({ table }) => table === name);
  const shared = all.filter(({ table, key }) => !table && keysOf(known.get(name)).includes(key));
  const chosen = unless(taken, [
    ...inTable,
    ...unless(
      inTable.map(({ key }) => key),
      shared,
    ),
  ]);
  const isForFolder =
    name === "generate" && (taken.includes("folder") || chosen.some(({ key }) => key === "folder"));
  const settings = isForFolder ? unless(forNewPrograms, chosen) : chosen;
  const flags = settings.flatMap((setting) => argumentsOf(setting, dirname(path)));
  return { args: [name, ...flags, `--config=${path}`, ...own], settings };
}

function unless(taken: readonly string[], settings: readonly Setting[]): Setting[] {
  const namesOne = taken.some((key) => implementations.includes(key));
  return settings.filter(
    ({ key }) => !taken.includes(key) && !(namesOne && implementations.includes(key)),
  );
}

function keysOf(flags?: Flags): string[] {
  const keys = Object.keys(flags?.key ?? {});
  return keys.filter((key) => key.length > 1 && key !== "help" && key !== "version");
}

function check(setting: Setting, known: ReadonlyMap<string, Flags>): void {
  const { table, key, span } = setting;
  if (table !== undefined && !known.has(table)) {
    const tables = [...known.keys()].map((name) => `\`[${name}]\``).join(", ");
    throw new BadSetting(`there is no table \`[${table}]\``, spanOf(span.source, table, true), [
      `help: the tables are ${tables}`,
    ]);
  }
  const why = onlyFlags.get(key);
  if (why) throw new BadSetting(`\`--${key}\` can only be a flag, since ${why}`, span);
  const owners = [...known].filter(([, flags]) => keysOf(flags).includes(key));
  const owner = owners.find(([name]) => name === (table ?? name));
  if (owner) return checkValue(setting, owner[1].boolean.includes(key));

  const keys = [...known].flatMap(([name, flags]) =>
    name === (table ?? name) ? keysOf(flags) : [],
  );
  const [meant] = nearestNames(key, keys);
  const help =
    owners.length > 0
      ? `it is a setting of ${owners.map(([name]) => `\`${name}\``).join(" and ")}`
      : meant
        ? `did you mean \`${meant}\`?`
        : "a setting has the name of a flag, and `--help` lists those";
  const where = table === undefined ? "" : ` in \`[${table}]\``;
  throw new BadSetting(`there is no setting \`${key}\`${where}`, span, [`help: ${help}`]);
}

function checkValue({ key, value, span }: Setting, isSwitch: boolean): void {
  const isText = (it: unknown) => typeof it === "string" && it !== "";
  const demand = (fits: boolean, wanted: string) => {
    if (!fits) throw new BadSetting(`\`${key}\` takes ${wanted}`, span);
  };
  if (isSwitch) demand(typeof value === "boolean", "`true` or `false`");
  else if (lists.includes(key)) demand([value].flat().every(isText), "a string or a list of them");
  else if (paths.includes(key)) demand(isText(value), "a path in quotes");
  else if (shellCommands.includes(key)) demand(isText(value), "a command in quotes");
  else demand(isText(value) || typeof value === "number", "a number or a string");
}

function argumentsOf({ key, value }: Setting, folder: string): string[] {
  const text = String(value);
  if (paths.includes(key) && !(key === "json" && text === "-")) {
    const path = isAbsolute(text) ? text : join(folder, text);
    return [key === "folder" ? path.replace(/^-/, "./-") : `--${key}=${path}`];
  }
  if (shellCommands.includes(key) && resolve(folder) !== resolve()) {
    return [`--${key}=${withAbsolutePaths(text, folder)}`];
  }
  return [value].flat().map((item) => `--${key}=${String(item)}`);
}

/** Wrong usage of a flag that the user never typed points at the setting that it came from. */
export function blamingSettings(error: unknown, settings: readonly Setting[]): unknown {
  if (!(error instanceof Usage)) return error;
  const names = ({ key }: Setting) => new RegExp(`\`--${key}[\` ]`).test(error.message);
  error.span ??= settings.find(names)?.span;
  return error;
}
