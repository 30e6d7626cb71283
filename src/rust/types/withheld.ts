/**
 * In a test build, an item that is not supported costs only the tests that need it: whatever it
 * would define or change is withheld, and to name that is unsupported for the same reason.
 */
import { located, Unsupported } from "../../base/errors.js";
import type { Item, ItemOf, Path } from "../syntax/ast.js";
import { isTestBuild, type Configuration } from "../macros/attributes.js";
import type { Entity, Scope } from "./scope.js";

export function declareOrWithhold(
  item: Item,
  scope: Scope,
  configuration: Configuration,
  declare: () => void,
): void {
  try {
    declare();
  } catch (error) {
    if (!(error instanceof Unsupported) || !isTestBuild(configuration)) throw error;
    located(error, item.span);
    if (item.kind === "impl") withholdSubject(item, scope, error);
    else withholdNames(item, scope, error);
  }
}

function withholdNames(item: Item, scope: Scope, reason: Unsupported): void {
  const { withheld, withheldTests } = scope.catalogue;
  const placeholder: Entity = { kind: "module", scope };
  withheld.set(placeholder, reason);
  for (const name of namesOf(item)) {
    if (item.kind !== "function") scope.define("type", name, placeholder, item.public);
    if (item.kind !== "module") scope.define("value", name, placeholder, item.public);
  }
  if (!mayHoldTests(item)) return;
  const name =
    item.kind === "macro" ? `${item.call.path.segments.at(-1)?.name}!` : namesOf(item)[0];
  withheldTests.set(scope.pathTo(name).replace(/^crate::/, ""), reason);
}

const defining = ["fn", "static", "ref", "const", "struct", "enum", "type", "trait", "mod"];

/** For a macro that we cannot expand or an `extern` block, the names that it seems to define. */
function namesOf(item: Item): string[] {
  if (item.kind === "use") return item.imports.map(({ name }) => name);
  if ("name" in item && item.name) return [item.name];
  const tokens = item.kind === "macro" ? item.call.tokens : "tokens" in item ? item.tokens : [];
  return tokens.filter((_, i) => defining.includes(tokens[i - 1]?.text)).map(({ text }) => text);
}

/** No test may go unreported, such as one made by `#[rstest]` or `proptest! { }`. */
function mayHoldTests(item: Item): boolean {
  if (item.kind === "module") return true;
  const words =
    item.kind === "macro"
      ? [
          ...item.call.path.segments.map(({ name }) => name),
          ...item.call.tokens.map((it) => it.text),
        ]
      : item.attributes.flatMap(({ path }) => path);
  return item.kind !== "use" && words.some((word) => /test|quickcheck/.test(word));
}

/** An impl can matter only to code that names its type, or else its trait. */
function withholdSubject(item: ItemOf<"impl">, scope: Scope, reason: Unsupported): void {
  const { withheld } = scope.catalogue;
  // The reason is an old one if the impl names something that is withheld already.
  if ([...withheld.values()].includes(reason)) return;
  const paths = [item.self.kind === "path" ? item.self.path : undefined, item.trait];
  try {
    const subject = paths.map((path) => path && resolve(path, scope)).find(isOwn);
    const variants = subject?.kind === "data" ? subject.variants : [];
    if (!subject) throw reason;
    for (const entity of [subject, ...variants]) withheld.set(entity, reason);
  } catch (error) {
    if (![...withheld.values()].includes(error as Unsupported)) throw error;
  }
}

function resolve({ segments }: Path, scope: Scope): Entity | undefined {
  return scope.resolve(
    "type",
    segments.map(({ name }) => name),
  );
}

function isOwn(entity: Entity | undefined): boolean {
  return (entity?.kind === "data" || entity?.kind === "trait") && Boolean(entity.own);
}
