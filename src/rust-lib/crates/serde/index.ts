/** serde's traits only mark types. What is written and read follows from a type's `Form`. */
import { implement, reexport, trait, type Library } from "../../../rust/library.js";
import { bincodeLibrary } from "./bincode.js";
import { jsonLibrary } from "./json.js";

export { fromBincode, toBincode } from "./bincode.js";
export { derivingSerde } from "./form.js";
export { jsonMacro } from "./json-macro.js";
export { fromJson } from "./json.js";

export const serdeLibrary: Library = [
  trait("serde::Serialize"),
  trait("serde::Deserialize"),
  trait("serde::de::DeserializeOwned"),
  reexport("serde::ser::Serialize", "serde::Serialize"),
  reexport("serde::de::Deserialize", "serde::Deserialize"),
  ...["Serialize", "Deserialize", "DeserializeOwned"].map((name) => implement(`${name} for T`)),
  ...bincodeLibrary,
  ...jsonLibrary,
];
