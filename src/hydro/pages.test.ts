import { placeOf } from "../base/source.js";
import { loaderOf } from "../rust/macros/loader.js";
import { expandProgram } from "../rust/expand.js";
import { loadRust } from "../rust/program.js";
import { hydroDialects } from "./dialects.js";
import { hydroExtension } from "./extension.js";

test.each(hydroDialects)("every function on the pages of $name is well typed", ({ name }) => {
  const source = { name: "empty.rs", text: "" };
  const empty = expandProgram(source, [], { loader: loaderOf(source) });
  const faults = loadRust(source, empty, hydroExtension(name)).faultsOfCrate();
  expect(faults.map(({ span, message }) => `${placeOf(span)} ${message}`)).toEqual([]);
});
