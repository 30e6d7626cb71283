/** `continue_if!(condition)`, which may go on with a message as `assert!` does. */
import { check, type MacroHandler } from "../../rust/extension.js";
import { parse } from "../../rust/syntax/parse.js";
import { written } from "./written.js";

export const continueIfMacro: MacroHandler = ({ tokens, inside, span }, cx) => {
  const message = parse("expressions", tokens, inside).at(1);
  const at = tokens.findIndex((token) => token.span.start === message?.span.start);
  const condition = tokens.at(-1)?.text === "," ? tokens.slice(0, -1) : tokens;
  const code = message
    ? written(
        "hydro_lang::continue_only_if($ || format!($))",
        span,
        tokens.slice(0, at),
        tokens.slice(at),
      )
    : written("hydro_lang::continue_only_if($, String::new)", span, condition);
  return check(code, cx);
};
