/** Turns a call of a `macro_rules!` macro into the tokens that it stands for. */
import { Invalid, type Unsupported } from "../../base/errors.js";
import { checkLimit, limitsInForce } from "../../base/limits.js";
import type { MacroCall, Token } from "../syntax/ast.js";
import { marked, type Expansion } from "../syntax/hygiene.js";
import { withDocComments } from "./doc-comments.js";
import { match, type Captures } from "./match.js";
import { variablesOf, type Part, type Repetition, type Rule } from "./rules.js";

export interface Macro {
  readonly kind: "macro";
  readonly id: number;
  readonly name: string;
  readonly rules: readonly Rule[];
  readonly tokens: readonly Token[];
  /** What `$crate` stands for. */
  readonly crate: string;
  /** Why it cannot be used, if it cannot. */
  readonly refusal?: Unsupported;
}

export function transcribe(macro: Macro, call: MacroCall, id: number): Token[] {
  if (macro.refusal) throw macro.refusal;
  const expansion: Expansion = { id, definition: macro.id, call: call.span };
  const output: Token[] = [];
  const copy = (token: Token) => output.push(withMark(token, expansion));

  function write(parts: readonly Part[], captures: Captures): void {
    for (const part of parts) {
      checkLimit(limitsInForce(), "expansion", output.length, call.span);
      if (part.kind === "token") {
        copy(part.token);
      } else if (part.kind === "repetition") {
        forEachTurn(part, captures, (turn, i) => {
          if (i > 0 && part.separator) copy(part.separator);
          write(part.parts, turn);
        });
      } else {
        const capture = captures.get(part.name);
        const [, name] = part.tokens;
        if (capture?.kind === "turns")
          throw new Invalid(`\`$${part.name}\` is still repeating here`, name.span);
        if (capture) capture.tokens.forEach((token) => output.push(token));
        else if (part.name === "crate") copy({ ...name, text: macro.crate });
        // It may belong to a macro that this one defines.
        else part.tokens.forEach(copy);
      }
    }
  }

  const input = withDocComments(call);
  for (const { matcher, body } of macro.rules) {
    const captures = match(matcher, input);
    if (!captures) continue;
    write(body, captures);
    return output;
  }
  throw new Invalid(`no rule of \`${macro.name}!\` matches this call`, call.span);
}

/** A macro that another one defined may have fragments in its body. */
function withMark(token: Token, expansion: Expansion): Token {
  const fragment = token.fragment && {
    ...token.fragment,
    tokens: token.fragment.tokens.map((inner) => withMark(inner, expansion)),
  };
  return { ...token, fragment, span: marked(token.span, expansion) };
}

/** The variables that repeat at this depth go in step. */
function forEachTurn(
  { parts, span }: Repetition,
  captures: Captures,
  visit: (turn: Captures, index: number) => void,
): void {
  const repeating = variablesOf(parts).flatMap((name) => {
    const capture = captures.get(name);
    return capture?.kind === "turns" ? [{ name, turns: capture.turns() }] : [];
  });
  if (repeating.length === 0) throw new Invalid("no variable repeats at this depth", span);
  const [first] = repeating;
  const other = repeating.find(({ turns }) => turns.length !== first.turns.length);
  if (other) {
    const counts = [first, other].map(({ name, turns }) => `\`$${name}\` ${turns.length}`);
    throw new Invalid(`these repeat a different number of times: ${counts.join(", ")}`, span);
  }
  const turn = new Map(captures);
  first.turns.forEach((_, i) => {
    for (const { name, turns } of repeating) turn.set(name, turns[i]);
    visit(turn, i);
  });
}
