/** The items inside function bodies. An impl among them counts for the whole program. */
import { Unsupported } from "../../base/errors.js";
import { isEnabled, type Configuration } from "../macros/attributes.js";
import { excuseIfForeign } from "../macros/refusal.js";
import type { Block, Item } from "../syntax/ast.js";
import { keyOf } from "../syntax/hygiene.js";
import type { FunctionDefinition } from "../types/definitions.js";
import { declareItems } from "../types/items.js";
import type { Scope } from "../types/scope.js";

export class InnerItems {
  /** An impl that came to light too late for the code that was checked before it. */
  overlooked: Unsupported | undefined;
  /** The blocks that were declared ahead, each by its first item. */
  private readonly ahead = new Map<Item, Scope | Unsupported>();
  private readonly searched = new Set<FunctionDefinition>();

  constructor(private readonly configuration: Configuration) {}

  /** Declares the items of each block that leads to an impl, before any function is checked. */
  declareImplsIn(definition: FunctionDefinition): void {
    const { body } = definition;
    if (body?.kind !== "source" || this.searched.has(definition)) return;
    this.searched.add(definition);
    if (!holdsImpl(body.expression)) return;
    // Checking the function meets the same failure again.
    orFailure(() => this.declareAhead(body.expression, definition.signature().scope));
  }

  scopeOf(items: readonly Item[], outer: Scope): Scope {
    const scope = this.ahead.get(items[0]);
    if (scope instanceof Unsupported) throw scope;
    if (scope) return scope;
    // Only a built-in macro can hide a block until now.
    const hidden = items.find((item) => extendsOuterType(item, items));
    if (hidden && !hidden.span.source.internal)
      this.overlooked ??= new Unsupported(
        "inside this macro, an `impl` for a type outside its block is not supported",
        hidden.span,
      );
    return this.declare(items, outer);
  }

  private declareAhead(tree: object, outer: Scope): void {
    const items = "statements" in tree ? this.itemsOf(tree as Block) : [];
    const scope = items.length > 0 ? orFailure(() => this.declare(items, outer)) : outer;
    if (items.length > 0) this.ahead.set(items[0], scope);
    if (scope instanceof Unsupported) return;
    // A function among the items gets a turn of its own.
    for (const part of partsOf(tree))
      if (!("public" in part) && holdsImpl(part)) this.declareAhead(part, scope);
  }

  private itemsOf({ statements }: Block): Item[] {
    return statements.flatMap((it) =>
      it.kind === "item" && isEnabled(it.attributes, this.configuration) ? [it.item] : [],
    );
  }

  private declare(items: readonly Item[], outer: Scope): Scope {
    const scope = outer.nested(`{${keyOf(String(items[0].span.start), items[0].span)}}`);
    declareItems(items, scope, this.configuration);
    return scope;
  }
}

function extendsOuterType(item: Item, siblings: readonly Item[]): boolean {
  if (item.kind !== "impl" || item.trait) return false;
  const name = item.self.kind === "path" && item.self.path.segments[0].name;
  return !siblings.some((it) => "name" in it && it.name === name);
}

function holdsImpl(tree: object): boolean {
  return ("self" in tree && "items" in tree) || partsOf(tree).some(holdsImpl);
}

/** The parts of a syntax tree that hold no items. */
const leaves = new Set([
  "span",
  "nameSpan",
  "failure",
  "refusal",
  "call",
  "tokens",
  "attributes",
  "literal",
]);

function partsOf(tree: object): object[] {
  return Object.entries(tree).flatMap(([key, part]: [string, unknown]) =>
    typeof part === "object" && part !== null && !leaves.has(key) ? [part] : [],
  );
}

function orFailure<T>(action: () => T): T | Unsupported {
  try {
    return action();
  } catch (thrown) {
    const error = excuseIfForeign(thrown);
    if (error instanceof Unsupported) return error;
    throw error;
  }
}
