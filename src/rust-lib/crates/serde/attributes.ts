/** Reads `#[serde(...)]`. An option that we do not follow exactly is refused. */
import { Unsupported } from "../../../base/errors.js";
import type { Span } from "../../../base/source.js";
import { commaSeparated } from "../../../rust/macros/attributes.js";
import type { Attribute } from "../../../rust/syntax/ast.js";
import { decodeLiteral } from "../../../rust/syntax/literal.js";

export type Direction = "Serialize" | "Deserialize";

export interface SerdeOption {
  readonly name: string;
  /** The string after `=`. */
  readonly text?: string;
  readonly span: Span;
}

const followed = {
  type: ["rename", "rename_all", "rename_all_fields", "deny_unknown_fields", "default"].concat([
    ...["tag", "untagged", "transparent", "bound", "crate"],
  ]),
  variant: ["rename", "rename_all", "alias", "bound"],
  field: ["rename", "alias", "default", "bound", "borrow"].concat([
    ...["skip", "skip_serializing", "skip_deserializing", "skip_serializing_if"],
  ]),
};

/** Of `rename(serialize = "a", deserialize = "b")` and its like, it keeps the direction's half. */
export function optionsOf(
  attributes: readonly Attribute[],
  place: keyof typeof followed,
  direction: Direction,
): SerdeOption[] {
  const conditional = attributes.find(
    ({ path, tokens }) => path[0] === "cfg_attr" && tokens.some(({ text }) => text === "serde"),
  );
  if (conditional)
    throw new Unsupported("`serde` inside `cfg_attr` is not supported", conditional.span);
  const written = attributes
    .filter(({ path }) => path[0] === "serde")
    .flatMap(({ tokens }) => commaSeparated(tokens.slice(1, -1)));
  return written.flatMap((tokens) => {
    const [{ text: name, span }, next] = tokens;
    if (!followed[place].includes(name))
      throw new Unsupported(`\`#[serde(${name})]\` on a ${place} is not supported`, span);
    const halves = () => commaSeparated(tokens.slice(2, -1));
    const pair =
      next?.text === "(" ? halves().find(([it]) => it.text === direction.toLowerCase()) : tokens;
    const literal = pair?.[2] && decodeLiteral(pair[2]);
    return pair
      ? [{ name, span, text: literal?.kind === "string" ? literal.value : undefined }]
      : [];
  });
}

export function optionNamed(options: readonly SerdeOption[], name: string) {
  return options.find((option) => option.name === name);
}

/** The name that a field or a variant travels under, and then its aliases. */
export function namesOf(
  declared: string,
  place: "field" | "variant",
  options: readonly SerdeOption[],
  rule?: SerdeOption,
): string[] {
  const name = optionNamed(options, "rename")?.text ?? renamed(declared, place, rule);
  return [name, ...options.flatMap((it) => (it.name === "alias" && it.text ? [it.text] : []))];
}

const lower = (text: string) => text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const upper = (text: string) => text.replace(/[a-z]/g, (letter) => letter.toUpperCase());

/** A rule takes it that fields are written in snake case, and variants in Pascal case. */
function renamed(name: string, place: "field" | "variant", rule?: SerdeOption): string {
  const isField = place === "field";
  const snake = isField ? name : lower(name.replace(/(?!^)\p{Lu}/gu, "_$&"));
  const capitalised = (word: string) => upper(word.slice(0, 1)) + word.slice(1);
  const pascal = isField ? name.split("_").map(capitalised).join("") : name;
  switch (rule?.text) {
    case undefined:
      return name;
    case "lowercase":
      return isField ? name : lower(name);
    case "UPPERCASE":
      return upper(name);
    case "PascalCase":
      return pascal;
    case "camelCase":
      return lower(pascal.slice(0, 1)) + pascal.slice(1);
    case "snake_case":
      return snake;
    case "SCREAMING_SNAKE_CASE":
      return upper(snake);
    case "kebab-case":
      return snake.replaceAll("_", "-");
    case "SCREAMING-KEBAB-CASE":
      return upper(snake).replaceAll("_", "-");
    default:
      throw new Unsupported(`the rule \`${rule?.text}\` is not supported`, rule?.span);
  }
}
