import { reexport, type Library } from "../../rust/library.js";
import { anyLibrary } from "./any.js";
import { boolLibrary } from "./bool.js";
import { cellLibrary } from "./cell.js";
import { charLibrary } from "./char.js";
import { charsLibrary } from "./chars.js";
import { cmpLibrary } from "./cmp.js";
import { collectionsLibrary } from "./collections/index.js";
import { convertLibrary } from "./convert.js";
import { debugBuildersLibrary } from "./debug-builders.js";
import { decodingLibrary } from "./decoding.js";
import { envLibrary } from "./env.js";
import { errorLibrary } from "./error.js";
import { fallibleLibrary } from "./fallible.js";
import { floatLibrary } from "./float.js";
import { fmtLibrary } from "./fmt.js";
import { instantLibrary } from "./instant.js";
import { fsLibrary } from "./fs.js";
import { hashLibrary } from "./hash.js";
import { integerLibrary } from "./integer.js";
import { ioLibrary } from "./io.js";
import { ioCursorLibrary } from "./io-cursor.js";
import { memLibrary } from "./mem.js";
import { nonZeroLibrary } from "./non-zero.js";
import { numLibrary } from "./num.js";
import { onceLibrary } from "./once.js";
import { opsLibrary } from "./ops.js";
import { optionLibrary } from "./option.js";
import { panicLibrary } from "./panic.js";
import { parseLibrary } from "./parse.js";
import { pathLibrary } from "./path.js";
import { patternLibrary } from "./pattern.js";
import { pointersLibrary } from "./pointers.js";
import { processLibrary } from "./process.js";
import { readersLibrary } from "./readers.js";
import { resultLibrary } from "./result.js";
import { sizeLibrary } from "./size.js";
import { strLibrary } from "./str.js";
import { stringLibrary } from "./string.js";
import { syncLibrary } from "./sync.js";
import { threadLocalLibrary } from "./thread-local.js";
import { timeLibrary } from "./time.js";
import { traitsLibrary } from "./traits.js";
import { writersLibrary } from "./writers.js";

/** In the tables' signatures, `Result`, `Ordering` and `Error` mean the first that is listed here. */
export const standardLibrary: Library = [
  ...optionLibrary,
  ...resultLibrary,
  ...cmpLibrary,
  ...errorLibrary,
  ...traitsLibrary,
  ...anyLibrary,
  ...hashLibrary,
  ...opsLibrary,
  ...convertLibrary,
  ...memLibrary,
  ...pointersLibrary,
  ...fallibleLibrary,
  ...boolLibrary,
  ...integerLibrary,
  ...floatLibrary,
  ...numLibrary,
  ...nonZeroLibrary,
  ...charLibrary,
  ...charsLibrary,
  ...decodingLibrary,
  ...stringLibrary,
  ...strLibrary,
  ...patternLibrary,
  ...parseLibrary,
  ...cellLibrary,
  ...onceLibrary,
  ...threadLocalLibrary,
  ...syncLibrary,
  ...fmtLibrary,
  ...debugBuildersLibrary,
  ...ioLibrary,
  ...readersLibrary,
  ...writersLibrary,
  ...ioCursorLibrary,
  ...envLibrary,
  ...sizeLibrary,
  ...pathLibrary,
  ...fsLibrary,
  ...processLibrary,
  ...panicLibrary,
  ...timeLibrary,
  ...instantLibrary,
  ...collectionsLibrary,
  reexport("core", "std"),
  reexport("alloc", "std"),
];

const preludeByModule = {
  borrow: ["ToOwned"],
  boxed: ["Box"],
  clone: ["Clone"],
  cmp: ["PartialEq", "Eq", "PartialOrd", "Ord"],
  convert: ["From", "Into", "TryFrom", "TryInto", "AsRef", "AsMut"],
  default: ["Default"],
  iter: [
    "Iterator",
    "IntoIterator",
    "FromIterator",
    "Extend",
    "DoubleEndedIterator",
    "ExactSizeIterator",
  ],
  marker: ["Copy", "Send", "Sized", "Sync", "Unpin"],
  mem: ["drop", "size_of", "size_of_val"],
  ops: ["Drop", "Fn", "FnMut", "FnOnce"],
  option: ["Option", "Option::Some", "Option::None"],
  result: ["Result", "Result::Ok", "Result::Err"],
  string: ["String", "ToString"],
  vec: ["Vec"],
};

/** The full paths of the names that every module has without a `use`. */
export const prelude: readonly string[] = Object.entries(preludeByModule).flatMap(
  ([module, names]) => names.map((name) => `std::${module}::${name}`),
);
