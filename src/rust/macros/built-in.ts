/** The standard macros that tell of the crate and its files. Each becomes a literal. */
import { Invalid, Unsupported } from "../../base/errors.js";
import { crateNameOf, folderOf, joinPath } from "./loader.js";
import { commaSeparated, holds } from "./attributes.js";
import type { Expression, Literal, MacroCall } from "../syntax/ast.js";
import { flattened } from "../syntax/fragments.js";
import { outermostCall } from "../syntax/hygiene.js";
import { decodeLiteral } from "../syntax/literal.js";
import type { Site } from "./site.js";

export function expandBuiltIn(call: MacroCall, site: Site): Expression | undefined {
  const literal = literalFor(call, site);
  return literal && { kind: "literal", literal, span: call.span };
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

function modulePath({ scope, crate, location }: Site): string {
  const name = crateNameOf(location.files[0], crate.loader);
  return scope.module.path.replace(/^crate\b/, () => name);
}
