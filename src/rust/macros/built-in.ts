/** The standard macros that tell of the crate and its files. Each becomes a literal. */
import { Invalid, Unsupported } from "../../base/errors.js";
import { folderOf, joinPath } from "./loader.js";
import { commaSeparated, holds } from "./attributes.js";
import type { Expression, Literal, MacroCall } from "../syntax/ast.js";
import { flattened } from "../syntax/fragments.js";
import { outermostCall } from "../syntax/hygiene.js";
import { decodeLiteral } from "../syntax/literal.js";
import type { Site } from "./site.js";

export function expandBuiltIn(call: MacroCall, site: Site): Expression | undefined {
  const { span } = call;
  const literal = literalFor(call, site);
  if (!literal) return undefined;
  const value: Expression = { kind: "literal", literal, span };
  if (call.path.segments.at(-1)?.name !== "option_env") return value;
  const segments = ["::std", "option", "Option", "Some"].map((name) => ({ name, args: [], span }));
  const callee: Expression = { kind: "path", path: { segments, span }, span };
  return { kind: "call", callee, args: [value], span };
}

function literalFor(call: MacroCall, site: Site): Literal | undefined {
  const [argument = []] = commaSeparated(flattened(call.tokens));
  const { name: file } = outermostCall(call.span).source;
  const text = () => {
    const literal = argument[0]?.kind === "literal" ? decodeLiteral(argument[0]) : undefined;
    if (literal?.kind === "string") return literal.value;
    throw new Unsupported("only a string literal is supported here", call.inside);
  };
  switch (call.path.segments.at(-1)?.name) {
    case "cfg":
      return { kind: "boolean", value: holds(argument, site.crate.configuration) };
    case "file":
      return { kind: "string", value: site.crate.loader.nameInBuild?.(file) ?? baseOf(file, site) };
    case "env":
    case "option_env":
      return { kind: "string", value: variable(text(), call, site) };
    case "module_path":
      return { kind: "string", value: modulePath(site) };
    case "include_str": {
      const path = joinPath(folderOf(file), text());
      const source = site.crate.loader.read(path, true);
      if (!source) throw new Invalid(`there is no file ${path}`, call.span);
      return { kind: "string", value: source.text };
    }
    case "compile_error":
      throw new Invalid(text(), call.span);
    default:
      return undefined;
  }
}

/** Outside a package, a program is taken to be compiled in its own folder. */
function baseOf(file: string, { location }: Site): string {
  const folder = folderOf(location.files[0]);
  const path = joinPath("", file);
  return folder !== "" && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path;
}

/** Only cargo's own variables are the same wherever the crate is built. */
function variable(name: string, { span }: MacroCall, { crate: { spec } }: Site): string {
  const value = spec?.env.get(name);
  if (value !== undefined) return value;
  const script = spec?.buildScript;
  throw new Unsupported(
    `cannot tell what \`${name}\` is when the crate is built`,
    span,
    script === undefined ? [] : [`note: burn-ref does not run the build script ${script}`],
  );
}

function modulePath({ scope, crate }: Site): string {
  return crate.name + scope.module.path.slice(crate.anchor.length);
}
