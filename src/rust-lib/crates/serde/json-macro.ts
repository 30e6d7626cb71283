/** `json!` stands for the Rust that builds its `Value`. */
import { Invalid, Unsupported } from "../../../base/errors.js";
import type { Span } from "../../../base/source.js";
import { check } from "../../../rust/check/expressions.js";
import type { MacroHandler } from "../../../rust/extension.js";
import { groupAt } from "../../../rust/syntax/delimiters.js";
import { parse } from "../../../rust/syntax/parse.js";
import { quoting, split, type Tokens } from "../quoting.js";

function expansion(tokens: Tokens, span: Span): Tokens {
  const rust = quoting(span);
  const items = () => split(groupAt(tokens, 0).tokens, ",");
  const member = (pair: Tokens) => {
    const [key] = split(pair, ":");
    const value = expansion(pair.slice(key.length + 1), span);
    return rust`(std::string::String::from(${key}), ${value}),`;
  };
  switch (tokens[0]?.text) {
    case "null":
      return rust`serde_json::Value::Null`;
    case "[": {
      const values = items().flatMap((item) => rust`${expansion(item, span)},`);
      return rust`serde_json::Value::Array(vec![${values}])`;
    }
    case "{":
      return rust`serde_json::Value::Object(serde_json::Map::from([${items().flatMap(member)}]))`;
    default:
      return rust`serde_json::to_value(&(${tokens})).unwrap()`;
  }
}

export const jsonMacro: MacroHandler = ({ tokens, span }, cx) => {
  try {
    return check(parse("expression", expansion(tokens, span), span), cx);
  } catch (error) {
    // A comma in `::<A, B>` splits an item that rustc would keep whole.
    if (error instanceof Invalid && tokens.some(({ text }) => text === "<"))
      throw new Unsupported("this use of `json!` is not supported", span);
    throw error;
  }
};
