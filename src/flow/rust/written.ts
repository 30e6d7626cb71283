/** Syntax that a crate's macro or derive stands for. A fault in it is shown at the given place. */
import type { Span } from "../../base/source.js";
import type { Fragments, TypeSyntax } from "../../rust/syntax/ast.js";
import { parse, tokenize } from "../../rust/syntax/parse.js";

export function written<K extends keyof Fragments>(kind: K, text: string, span: Span) {
  const tokens = tokenize({ name: span.source.name, text }).map((token) => ({ ...token, span }));
  return parse(kind, tokens, span);
}

/** `path<types>`. */
export function appliedType(path: string, types: readonly TypeSyntax[], span: Span): TypeSyntax {
  const bare = written("type", path, span) as Extract<TypeSyntax, { kind: "path" }>;
  const args = types.map((type) => ({ kind: "type" as const, type, span }));
  const segments = bare.path.segments.map((it, i, all) =>
    i === all.length - 1 ? { ...it, args } : it,
  );
  return { ...bare, path: { ...bare.path, segments } };
}
