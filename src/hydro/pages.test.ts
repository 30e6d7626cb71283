import { placeOf } from "../base/source.js";
import { loaderOf } from "../rust/macros/loader.js";
import { expandProgram } from "../rust/expand.js";
import { loadRust } from "../rust/program.js";
import { hydroExtension } from "./extension.js";
import { hydroDialects } from "./program.js";

test.each(hydroDialects)("every function on the pages of %s is well typed", (dialect) => {
  const source = { name: "empty.rs", text: "" };
  const empty = expandProgram(source, [], { loader: loaderOf(source) });
  const faults = loadRust(source, empty, hydroExtension(dialect)).faultsOfCrate();
  expect(faults.map(({ span, message }) => `${placeOf(span)} ${message}`)).toEqual([]);
});
