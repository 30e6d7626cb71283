import { crateLibrary } from "../flow/crate/index.js";
import { dialects } from "../flow/dialects.js";
import { builtInLibrary } from "../rust-lib/index.js";
import { hasBuiltInName } from "./built-in.js";

test("every crate that the library has tables for counts as built in", () => {
  const paths = [...builtInLibrary, ...dialects.flatMap(crateLibrary)].map(
    (it) => it.module ?? it.path ?? (it.kind === "impl" ? "" : it.head),
  );
  const crates = new Set(paths.flatMap((it) => /^[a-z_]+(?=::|$)/.exec(it) ?? []));
  const others = [...crates].filter(
    (it) => !hasBuiltInName(it) && !hasBuiltInName(it.replaceAll("_", "-")),
  );
  // These are no packages: Rust's own crates, and a module that only operators' pages use.
  expect(others.sort()).toEqual(["alloc", "core", "operator_io", "std"]);
});
