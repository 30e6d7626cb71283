/** `sliced!`, rewritten to calls of spec/hydro/sliced.md. */
import { Invalid } from "../../base/errors.js";
import { spanning, type Span } from "../../base/source.js";
import { check, type MacroHandler } from "../../rust/extension.js";
import type { Token } from "../../rust/syntax/ast.js";
import { groupAt } from "../../rust/syntax/delimiters.js";
import { parse, tokenize } from "../../rust/syntax/parse.js";

/** `let name = use::style types (args);` */
interface Use {
  readonly name: Token;
  readonly style: string;
  readonly types: readonly Token[];
  readonly args: readonly Token[];
  readonly span: Span;
}

const traitOfStyle = new Map([
  ["default", "Slicable"],
  ["batch", "BatchSlicable"],
  ["snapshot", "SnapshotSlicable"],
  ["atomic", "AtomicallySlicable"],
]);

const isState = ({ style }: Use) => style === "state" || style === "state_null";

/** A dialect has the styles whose traits its pages declare. */
export function slicedMacro(declares: (trait: string) => boolean): MacroHandler {
  return ({ tokens, span }, cx, hint) => {
    const styles = new Map([...traitOfStyle].filter(([, trait]) => declares(trait)));
    return check(parse("expression", rewrite(tokens, span, styles), span), cx, hint);
  };
}

function rewrite(tokens: readonly Token[], span: Span, styles: Map<string, string>): Token[] {
  const traitOf = (use: Use) => traitAmong(styles, use);
  const { uses, body } = readUses(tokens);
  const inputs = uses.filter((use) => !isState(use));
  const states = uses.filter(isState);
  if (inputs.length === 0) {
    throw new Invalid("`sliced!` has no collection to take a slice of", span, [
      "help: begin it with `let name = use(collection, nondet!(/** reason */));`",
    ]);
  }

  /** Code with `$` where each of `holes` goes. It stands at `place`, with the call's hygiene. */
  function write({ source, start, end }: Span, text: string, ...holes: (readonly Token[])[]) {
    return tokenize({ name: "sliced!", text }).flatMap((token) =>
      token.text === "$"
        ? (holes.shift() ?? [])
        : { ...token, span: { ...span, source, start, end } },
    );
  }

  const statements = [
    ...inputs.flatMap((use, i) => write(use.span, `let (__in${i}, __why${i}) = ($);`, use.args)),
    ...write(inputs[0].span, `let __tick = ${traitOf(inputs[0])}::slicing_tick(&__in0);`),
    ...inputs.flatMap((use, i) =>
      write(use.span, `let $ = ${traitOf(use)}::slice(__in${i}, &__tick, __why${i});`, [use.name]),
    ),
    ...states.flatMap(({ name, style, types, args, span }, i) =>
      write(span, `let (__next${i}, mut $) = __tick.use_${style} $ ($);`, [name], types, args),
    ),
    ...write(span, "let __value = { $ };", body),
    ...states.flatMap((use, i) => write(use.span, `__next${i}.complete_next_tick($);`, [use.name])),
    ...write(span, "hydro_lang::Unslicable::unslice(__value)"),
  ];
  return write(span, "{ $ }", statements);
}

function traitAmong(styles: Map<string, string>, { style, span }: Use): string {
  const trait = styles.get(style);
  if (trait) return `hydro_lang::${trait}`;
  const known = [...styles.keys(), "state"].map((it) => (it === "default" ? "use" : `use::${it}`));
  throw new Invalid(`\`use::${style}\` is no way to slice`, span, [
    `help: there are \`${known.join("`, `")}\` and \`use::state_null\``,
  ]);
}

function readUses(tokens: readonly Token[]): { uses: Use[]; body: readonly Token[] } {
  const at = tokens[1]?.text === "mut" ? 2 : 1;
  const [name, equals, keyword, ...rest] = tokens.slice(at);
  if (tokens[0]?.text !== "let" || equals?.text !== "=" || keyword?.text !== "use") {
    return { uses: [], body: tokens };
  }
  const opener = rest.findIndex(
    ({ text }, i) => text === "(" && rest[groupAt(rest, i).after]?.text === ";",
  );
  if (opener < 0) throw new Invalid("`use` needs its arguments, and then `;`", keyword.span);
  const { tokens: args, span, after } = groupAt(rest, opener);
  const [, style, ...types] = rest.slice(0, opener);
  const use = { name, style: style?.text ?? "default", types, args };
  const { uses, body } = readUses(rest.slice(after + 1));
  return { uses: [{ ...use, span: spanning(keyword.span, span) }, ...uses], body };
}
