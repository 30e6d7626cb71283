/** What `#[arg(...)]` and its kin, and the doc comment, say of one type, variant or field. */
import { Unsupported } from "../../../base/errors.js";
import { spanning, type Span } from "../../../base/source.js";
import { newContext } from "../../../rust/check/context.js";
import { checkAgainst } from "../../../rust/check/expressions.js";
import { finish } from "../../../rust/check/pending.js";
import type { Machine } from "../../../rust/exec/machine.js";
import type { Scope } from "../../../rust/types/scope.js";
import type { Char, Value } from "../../../rust/runtime/value.js";
import type { Attribute, Expression } from "../../../rust/syntax/ast.js";
import { loneName } from "../../../rust/syntax/build.js";
import { parse } from "../../../rust/syntax/parse.js";
import { named, referenceTo, type Type } from "../../../rust/types/type.js";
import type { Help } from "./command.js";

export interface Annotated {
  readonly attributes: readonly Attribute[];
  readonly span: Span;
}

interface Setting {
  readonly value?: Expression;
  readonly span: Span;
}

export class Settings {
  private readonly entries = new Map<string, Setting>();
  private readonly paragraphs: readonly string[];
  readonly span: Span;

  constructor(
    { attributes, span }: Annotated,
    private readonly scope: Scope,
    private readonly machine: Machine,
  ) {
    this.span = span;
    this.paragraphs = docComment({ attributes, span });
    for (const { path, tokens, span } of attributes) {
      if (!["clap", "arg", "command", "value", "group"].includes(path[0])) continue;
      if (path[0] === "group" || tokens[0]?.text !== "(")
        throw new Unsupported("this attribute of clap's is not supported", span);
      // A bare `long` and `long = "x"` both read as expressions.
      for (const entry of parse("expressions", tokens.slice(1, -1), span)) this.add(entry);
    }
  }

  /** Any other setting might change what the command line means. */
  only(...known: readonly string[]): this {
    for (const [name, { span }] of this.entries) {
      if (!known.includes(name))
        throw new Unsupported(`clap's \`${name}\` is not supported here`, span);
    }
    return this;
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  expression(name: string): Expression | undefined {
    return this.entries.get(name)?.value;
  }

  value(name: string, type: Type): Value | undefined {
    const expression = this.expression(name);
    if (!expression) return undefined;
    const cx = newContext(this.machine.program, this.scope);
    const { node } = checkAgainst(expression, type, cx);
    return this.machine.interpret(finish({ parameters: [], body: node }, cx))();
  }

  text(name: string): string | undefined {
    const expression = this.expression(name);
    if (expression?.kind === "path" && loneName(expression.path) === "None") return undefined;
    return this.value(name, referenceTo(named("str"))) as string | undefined;
  }

  truth(name: string): boolean | undefined {
    return this.value(name, named("bool")) as boolean | undefined;
  }

  letter(name: string): string | undefined {
    return (this.value(name, named("char")) as Char | undefined)?.text;
  }

  /** `name` is `help` or `about`. The comment's first paragraph is the summary. */
  help(name: string): Help {
    const { paragraphs } = this;
    const whole = paragraphs.length > 1 ? paragraphs.join("\n\n") : undefined;
    return {
      short: this.text(name) ?? paragraphs.at(0)?.replace(/(?<!\.)\.$/, ""),
      long: this.has(`long_${name}`) ? this.text(`long_${name}`) : whole,
    };
  }

  private add(entry: Expression): void {
    const { span } = entry;
    const isCall = entry.kind === "call" && entry.args.length === 1;
    const [key, value] =
      entry.kind === "assign"
        ? [entry.target, entry.value]
        : isCall
          ? [entry.callee, entry.args[0]]
          : [entry];
    const name = key.kind === "path" ? loneName(key.path) : undefined;
    if (!name) throw new Unsupported("this setting of clap's is not supported", span);
    this.entries.set(name, { value, span });
  }
}

/** The paragraphs of the `///` lines above something and among its attributes. They are no tokens. */
function docComment({ attributes, span }: Annotated): string[] {
  const { source, start } = spanning(attributes.at(0)?.span ?? span, span);
  const above = source.text.slice(0, start).split("\n");
  const top = above.findLastIndex((line) => !/^\s*(\/\/.*|pub\s*)?\s*$/.test(line));
  return [...above.slice(top + 1), ...source.text.slice(start, span.start).split("\n")]
    .flatMap((line) => /^\s*\/\/\/(?!\/)(.*)/.exec(line)?.[1].trim() ?? [])
    .join("\n")
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.trim().replaceAll("\n", " "))
    .filter(Boolean);
}

/** `GossipingServer1`, `HTTPProxy` and `dry_run` are `gossiping-server1`, `http-proxy`, `dry-run`. */
export function kebabCase(name: string): string {
  return name
    .replace(/(?<=\p{Ll}\d*)(?=\p{Lu})|(?<=\p{Lu}\d*)(?=\p{Lu}\p{Ll})/gu, "_")
    .split("_")
    .filter(Boolean)
    .join("-")
    .toLowerCase();
}
