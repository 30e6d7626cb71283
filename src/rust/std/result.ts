import { constructorOf, enumeration } from "../library.js";
import type { Data, Value } from "../runtime/value.js";

export const resultType = enumeration(
  "std::result::Result<T, E>",
  { Ok: ["T"], Err: ["E"] },
  { lacks: ["Display", "Default"] },
);

export const ok: (value: Value) => Data = constructorOf(resultType, "Ok");
export const err: (error: Value) => Data = constructorOf(resultType, "Err");

export function isOk(value: Value): boolean {
  return (value as Data).name === "Ok";
}
