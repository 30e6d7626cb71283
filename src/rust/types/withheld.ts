/**
 * In a test build or a library, an unsupported item costs only the code that needs it: whatever it
 * would define or change is withheld, and to name that is unsupported for the same reason.
 */
import { located, Unsupported } from "../../base/errors.js";
import type { Item, ItemOf, Path, TypeSyntax } from "../syntax/ast.js";
import { refuseUnknown, type Configuration } from "../macros/attributes.js";
import { excuseIfForeign, isSpared, type Unseen } from "../macros/refusal.js";
import type { Entity, Scope } from "./scope.js";

export function declareOrWithhold(
  item: Item,
  scope: Scope,
  configuration: Configuration,
  declare: () => void,
): void {
  try {
    declare();
  } catch (thrown) {
    const error = excuseIfForeign(located(thrown, item.span), item.span);
    if (!(error instanceof Unsupported) || !isSpared(item.span, configuration)) throw error;
    scope.catalogue.withheldItems.set(item, error);
    if (item.kind === "impl") withholdSubject(item, scope, error);
    else withholdNames(item, scope, error);
  }
}

/** An unsupported method stays in its place, and refuses to be called. */
export function memberOrWithheld(member: Item, configuration: Configuration): Item {
  try {
    if (member.refusal) throw member.refusal;
    refuseUnknown(member.attributes);
    return member;
  } catch (failure) {
    const { span } = member;
    if (!(failure instanceof Unsupported) || !isSpared(span, configuration)) throw failure;
    const result = { kind: "unsupported", failure, span } as const;
    if (member.kind === "const") return { ...member, value: result };
    if (member.kind !== "function") throw failure;
    return { ...member, attributes: [], body: { statements: [], result, span } };
  }
}

/** Code that cannot be read may hold impls, such as a `Drop`, for other types. */
export function withholdUnseen({ reason, tokens }: Unseen, root: Scope): void {
  const subjects = new Set<string>();
  let header: string[] | undefined;
  for (const [i, { text }] of tokens.entries()) {
    // An `impl Trait` in a signature follows something else.
    if (text === "impl" && !/^(:|->|&|<|,|mut)$/.test(tokens[i - 1]?.text ?? "")) header = [];
    else if (header && text === "for") header = [];
    else if (header && (text === "{" || text === "where")) {
      // In a macro's body, the subject may be anything that the call names.
      for (const name of header.includes("$") ? tokens.map((it) => it.text) : header)
        subjects.add(name);
      header = undefined;
    } else header?.push(text);
  }
  if (subjects.size === 0) return;
  for (const [path, entity] of root.definitions("type")) {
    if (subjects.has(path.replace(/^.*::/, "")) && isOwn(entity)) withhold(entity, root, reason);
  }
}

function withhold(entity: Entity, { catalogue }: Scope, reason: Unsupported): void {
  const variants = entity.kind === "data" ? entity.variants : [];
  for (const it of [entity, ...variants]) catalogue.withheld.set(it, reason);
}

function withholdNames(item: Item, scope: Scope, reason: Unsupported): void {
  const { withheld, withheldTests } = scope.catalogue;
  const placeholder: Entity = { kind: "module", scope };
  withheld.set(placeholder, reason);
  for (const name of namesOf(item)) {
    if (item.kind !== "function") scope.define("type", name, placeholder, item.public);
    if (item.kind !== "module") scope.define("value", name, placeholder, item.public);
  }
  if (!/^crate(::|$)/.test(scope.path) || !mayHoldTests(item)) return;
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
  if (item.span.source.crate && isOutOfReach(item, scope)) return;
  const paths = [...pathsIn(item.self), item.trait];
  try {
    const subject = paths.map((path) => path && resolve(path, scope)).find(isOwn);
    if (!subject) throw reason;
    withhold(subject, scope, reason);
  } catch (error) {
    if (![...withheld.values()].includes(error as Unsupported)) throw error;
  }
}

/** Code that needs such an impl must name a trait or a type that is itself unsupported. */
function isOutOfReach({ trait, self, generics }: ItemOf<"impl">, scope: Scope): boolean {
  const isUnknown = (path: Path) => {
    if (generics.parameters.some(({ name }) => name === path.segments[0].name)) return false;
    try {
      return path.segments[0].name !== "Self" && !path.qualifier && !resolve(path, scope);
    } catch (error) {
      if (error instanceof Unsupported) return true;
      throw error;
    }
  };
  const traits = trait ? pathsIn({ kind: "path", path: trait, span: trait.span }) : [];
  return self.kind === "pointer" || [...traits, ...pathsIn(self)].some(isUnknown);
}

/** The outermost comes first. */
function pathsIn(type: TypeSyntax): Path[] {
  if (type.kind === "reference") return pathsIn(type.target);
  if (type.kind === "dyn") return [...type.bounds];
  if (type.kind !== "path") return [];
  const args = type.path.segments.flatMap((it) => it.args);
  return [type.path, ...args.flatMap((it) => (it.kind === "type" ? pathsIn(it.type) : []))];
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
