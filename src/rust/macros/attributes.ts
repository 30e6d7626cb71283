import { Unsupported } from "../../base/errors.js";
import type { CrateSpec, Loader } from "./loader.js";
import type { Attribute, Token } from "../syntax/ast.js";
import { decodeLiteral } from "../syntax/literal.js";

/** Attributes that change nothing a program does. Any other might be a macro that does. */
const inert = new Set([
  ...[
    "allow",
    "warn",
    "deny",
    "forbid",
    "expect",
    "deprecated",
    "must_use",
    "doc",
    "rustfmt",
    "clippy",
    "diagnostic",
  ],
  ...["inline", "cold", "repr", "non_exhaustive", "track_caller", "macro_use", "macro_export"],
  "automatically_derived",
  ...["derive", "cfg", "serde", "test", "ignore", "should_panic"],
  ...["clap", "command", "group", "value"],
]);

/** The `cfg` options that are set, for each key that we know. A bare option has the value `""`. */
export type Configuration = ReadonlyMap<string, readonly string[]>;

/** That of a debug build for 64-bit Linux. */
export function configuration(test: boolean, features?: ReadonlySet<string>): Configuration {
  const unset = ["windows", "doc", "docsrs", "doctest", "miri", "clippy", "proc_macro"];
  // These, and `stageleft_runtime`, come from the build scripts of Hydro's packages.
  unset.push("nightly", "stageleft_macro", "stageleft_trybuild");
  return new Map<string, readonly string[]>([
    ["stageleft_runtime", [""]],
    ...unset.map((name) => [name, []] as const),
    ...(features ? [["feature", [...features]] as const] : []),
    ["test", test ? [""] : []],
    ["debug_assertions", [""]],
    ["overflow_checks", [""]],
    ["unix", [""]],
    ["panic", ["unwind"]],
    ["target_family", ["unix"]],
    ["target_os", ["linux"]],
    ["target_endian", ["little"]],
    ["target_pointer_width", ["64"]],
  ]);
}

export const profileNote =
  "note: the project's profile or `rustflags` differ from a default debug build";

export function settledOnly(options: Configuration, loader?: Loader): Configuration {
  const settled = [...options].filter(([name]) => !loader?.unsettledOptions?.includes(name));
  return new Map([...settled, ...(loader?.givenOptions ?? []).map((it) => [it, [""]] as const)]);
}

/** A build script is never run, so the options that it might set are left unknown. */
export function configurationOf(
  crate: CrateSpec | undefined,
  loader: Loader,
  test: boolean,
): Configuration {
  const options = new Map(settledOnly(configuration(test, crate?.features), loader));
  if (crate?.buildScript === undefined) return options;
  const script = loader.read(crate.buildScript)?.text ?? "";
  for (const name of options.keys()) {
    if (name === "nightly" || script.includes(`rustc-cfg=${name}`)) options.delete(name);
  }
  return options;
}

export function isTestBuild(options: Configuration): boolean {
  return options.get("test")?.length === 1;
}

const testAttributes = ["test", "multiplatform_test", "dfir_test", "hydroflow_test"];

export function isTest({ path }: Attribute): boolean {
  return testAttributes.includes(path[path.length - 1]);
}

/** Whether `cfg` and `test` leave an item or a statement in the program. */
export function isEnabled(attributes: readonly Attribute[], options: Configuration): boolean {
  return attributes.every((attribute) => {
    const { path, tokens } = attribute;
    if (isTest(attribute)) return options.get("test")?.includes("");
    return path[0] !== "cfg" || holds(tokens.slice(1, -1), options);
  });
}

/** `#[tokio::main]` and its kin only run an `async fn` to its end, as we do anyway. */
export function refuseUnknown(attributes: readonly Attribute[]): void {
  for (const attribute of attributes) {
    const { path, span } = attribute;
    if (inert.has(path[0]) || path.at(-1) === "main" || isTest(attribute)) continue;
    throw new Unsupported(`the attribute \`${path.join("::")}\` is not supported`, span);
  }
}

export function derivesOf(attributes: readonly Attribute[]): Set<string> {
  const lists = attributes.filter(({ path }) => path[0] === "derive");
  return new Set(
    lists.flatMap(({ tokens }) =>
      commaSeparated(tokens.slice(1, -1)).map((path) => path[path.length - 1].text),
    ),
  );
}

/** An error's text, in which `{Name}` stands for a type. */
export interface Wording {
  readonly message: string;
  readonly notes: readonly string[];
}

/** Reads `#[diagnostic::NAME(message = "..", note = "..")]`. */
export function wordingOf(name: string, attributes: readonly Attribute[]): Wording | undefined {
  const attribute = attributes.find(({ path }) => path.join("::") === `diagnostic::${name}`);
  const settings = commaSeparated(attribute?.tokens.slice(1, -1) ?? []);
  const texts = (wanted: string) =>
    settings.flatMap(([key, , value]) => {
      const literal = key.text === wanted && value?.text.endsWith('"') && decodeLiteral(value);
      return literal && literal.kind === "string" ? [literal.value] : [];
    });
  const [message] = texts("message");
  return message === undefined ? undefined : { message, notes: texts("note") };
}

/** Evaluates the inside of a `cfg(...)`. */
export function holds(tokens: readonly Token[], options: Configuration): boolean {
  const operands = () => commaSeparated(tokens.slice(2, -1));
  const operand = (part: readonly Token[]) => holds(part, options);
  switch (tokens[0]?.text) {
    case "all":
      return operands().every(operand);
    case "any":
      return operands().some(operand);
    case "not":
      return !operands().every(operand);
  }
  const option = tokens.map(({ text }) => text).join("");
  if (option === "true" || option === "false") return option === "true";
  // The processor is left open, but it is not the web's.
  if (option.startsWith('target_arch="wasm')) return false;
  const values = options.get(tokens[0]?.text);
  if (values === undefined)
    throw new Unsupported(`\`cfg(${option})\` is not supported`, tokens[0]?.span);
  return values.includes(tokens[2]?.text.slice(1, -1) ?? "");
}

export function commaSeparated(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.text === "(") depth++;
    if (token.text === ")") depth--;
    if (token.text === "," && depth === 0) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts.filter((part) => part.length > 0);
}
