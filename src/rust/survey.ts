/** Lists all that a crate uses and burn-ref lacks, where a run stops at the first. */
import { Failure, located, Unsupported } from "../base/errors.js";
import type { Span } from "../base/source.js";
import type { Program } from "./check/context.js";
import { checkFunction } from "./check/functions.js";
import { forEachNode } from "./ir/children.js";
import type { CheckedFunction } from "./ir/tree.js";
import { isTest } from "./macros/attributes.js";
import type { Import, Item } from "./syntax/ast.js";
import type { DataDefinition, FunctionDefinition } from "./types/definitions.js";
import type { Scope } from "./types/scope.js";
import { dataOf } from "./types/type.js";

/** `own` holds the crate's functions. Of its dependencies, only what those reach is looked at. */
export function survey(
  items: readonly Item[],
  crate: Scope,
  own: Iterable<FunctionDefinition>,
  program: Program,
): Unsupported[] {
  return [...lackingInItems(items, crate, program), ...lackingInFunctions(own, program)];
}

function lackingInItems(items: readonly Item[], scope: Scope, program: Program): Unsupported[] {
  return items.flatMap((item) => {
    const reason = program.catalogue.withheldItems.get(item);
    if (reason) return [reason];
    if (item.kind === "use")
      return item.imports.flatMap((it) => thrownBy(() => checkImport(it, scope, program), it.span));
    const entity = "name" in item && item.name ? scope.defined("type", item.name) : undefined;
    if (item.kind === "module" && entity?.kind === "module")
      return lackingInItems(item.items ?? [], entity.scope, program);
    if (item.kind === "alias" && entity?.kind === "alias") return thrownBy(entity.type, item.span);
    if ((item.kind === "struct" || item.kind === "enum") && entity?.kind === "data")
      return entity.variants.flatMap((it) => thrownBy(it.fieldTypes, item.span));
    if (item.kind !== "trait" || entity?.kind !== "trait") return [];
    const members = [...entity.members.values()];
    const parts = [entity.supertraits, ...members.map((it) => it.signature)];
    return parts.flatMap((part) => thrownBy(part, item.span));
  });
}

/** Macros are in no scope here, so a name that may be one's is judged only where it is used. */
function checkImport({ path, name: alias, span }: Import, scope: Scope, { macros }: Program): void {
  if (scope.resolve("type", path) ?? scope.resolve("value", path)) return;
  const name = path[path.length - 1];
  if (macros.has(name) || isTest({ path, tokens: [], span })) return;
  const isInModule = path.length === 1 || scope.resolve("type", path.slice(0, -1));
  const isDerived = new RegExp(`\\bderive\\s*\\([^)]*\\b${alias.replace("*", "_")}\\b`);
  if (isInModule && (/^[a-z_]/.test(name) || isDerived.test(span.source.text))) return;
  throw new Unsupported(`\`${path.join("::")}\` is not defined, or not supported`, span);
}

function thrownBy(action: () => unknown, span: Span): Unsupported[] {
  try {
    action();
    return [];
  } catch (error) {
    if (located(error, span) instanceof Unsupported) return [error as Unsupported];
    throw error;
  }
}

function lackingInFunctions(own: Iterable<FunctionDefinition>, program: Program): Unsupported[] {
  const found: Unsupported[] = [];
  const [reached, made] = [new Set(own), new Set<DataDefinition>()];
  let visited = 0;
  while (visited < reached.size) {
    const fresh = [...reached].slice(visited);
    visited = reached.size;
    for (const definition of fresh) {
      const tree = isWritten(definition) && treeOf(definition, program, found);
      if (!tree) continue;
      forEachNode(tree, (node) => {
        if (node.kind === "function") reached.add(node.definition);
        if (node.kind === "constructor") made.add(node.variant.data);
        if (node.kind === "failure" && node.failure instanceof Unsupported)
          found.push(node.failure);
      });
    }
    for (const member of dispatchedTo(reached, made, program)) reached.add(member);
  }
  return found;
}

/** Whether a user can read it: it is neither in a table nor on a page of `spec/`. */
function isWritten({ body }: FunctionDefinition): boolean {
  return body?.kind === "source" && !body.span.source.internal;
}

/**
 * A call through a trait finds its impl only as it runs. It may come to any impl whose type is made
 * somewhere. The library calls its own traits' methods unseen, as `println!` calls `fmt`.
 */
function dispatchedTo(
  reached: ReadonlySet<FunctionDefinition>,
  made: ReadonlySet<DataDefinition>,
  { catalogue }: Program,
): FunctionDefinition[] {
  return catalogue.traits.flatMap((trait) =>
    catalogue.implsOf(trait).flatMap(({ own, header, members }) => {
      const called = (own ? [...members.values()] : []).filter((member) => {
        const promised = trait.members.get(member.name);
        return isWritten(member) && (!trait.own || (promised && reached.has(promised)));
      });
      if (called.length === 0) return [];
      const data = orNothing(() => dataOf(header().self));
      return called.filter((it) =>
        data?.own ? made.has(data) || (trait.own && !it.takesSelf) : trait.own,
      );
    }),
  );
}

/** A function that cannot be checked is checked again, stepping over each expression that fails. */
function treeOf(
  definition: FunctionDefinition,
  program: Program,
  found: Unsupported[],
): CheckedFunction | undefined {
  try {
    return program.checked(definition);
  } catch (error) {
    if (!(error instanceof Unsupported)) throw error;
    found.push(error);
  }
  const onFault = (fault: Failure) => void (namesWhatLacks(fault) && found.push(fault));
  return orNothing(() => checkFunction(definition, { ...program, onFault }));
}

/** With a part left out, types may be open or at odds for that reason alone. */
function namesWhatLacks(fault: Failure): fault is Unsupported {
  return fault instanceof Unsupported && /\bnot supported\b|^no .* is known\b/.test(fault.message);
}

function orNothing<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}
