/** Declares a program's crates, each when it is first named. */
import { Unsupported } from "../base/errors.js";
import type { InnerItems } from "./check/inner-items.js";
import type { ExpandedCrate, ExpandedProgram } from "./expand.js";
import { configuration, type Configuration } from "./macros/attributes.js";
import type { Catalogue } from "./types/catalogue.js";
import { declareItems } from "./types/items.js";
import type { Scope } from "./types/scope.js";
import { withholdUnseen } from "./types/withheld.js";

interface Declaring {
  readonly catalogue: Catalogue;
  readonly configuration: Configuration;
  readonly innerItems: InnerItems;
}

/**
 * Gives the program's root module. A crate that nobody has named cannot matter yet, since each of
 * its impls is of its own trait or for its own type.
 */
export function declareCrates(
  program: ExpandedProgram,
  builtIn: Scope,
  { catalogue, innerItems, ...options }: Declaring,
): Scope {
  const roots = new Map<ExpandedCrate["extern"], Scope | { readonly failure: unknown }>();
  // Types are told apart by their paths, so two releases of one crate need two names.
  const taken = new Set<string>();
  const isTaken = (path: string) => taken.has(path) || builtIn.lookup("type", path) !== undefined;

  function declare(crate: ExpandedCrate): Scope {
    const known = roots.get(crate.extern);
    if (known && "failure" in known) throw known.failure;
    if (known) return known;

    let path = crate === program ? "crate" : crate.name;
    while (isTaken(path)) path += "'";
    taken.add(path);
    const prelude = builtIn.nested();
    prelude.supply((name) => {
      const found = crate.extern(name);
      if (typeof found !== "string") return found && { kind: "module", scope: declare(found) };
      const module = builtIn.lookup("type", found);
      if (module) return module;
      throw new Unsupported(`the crate \`${found}\` is not supported here`);
    });
    const root = prelude.crate(path, catalogue);
    if (crate === program) root.enclosing = program.enclosing;
    roots.set(crate.extern, root);
    try {
      const first = catalogue.functions.length;
      declareItems(crate.items, root, crate === program ? options.configuration : notTesting);
      for (const unseen of crate.unseen) withholdUnseen(unseen, root);
      // The items inside a function are declared on the way, so this list grows as it is walked.
      for (let i = first; i < catalogue.functions.length; i++)
        innerItems.declareImplsIn(catalogue.functions[i]);
    } catch (failure) {
      roots.set(crate.extern, { failure });
      throw failure;
    }
    return root;
  }

  if (program.library) declare(program.library);
  return declare(program);
}

const notTesting = configuration(false);
