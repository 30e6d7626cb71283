import { OwnExit } from "../../base/errors.js";
import { functions, implement, methods, opaque, type Library } from "../../rust/library.js";
import { identity } from "./mem.js";

export const processLibrary: Library = [
  functions("std::process", {
    // The system keeps only the low byte of the status.
    "exit(i32) -> !": (status: bigint) => {
      throw new OwnExit(Number(BigInt.asUintN(8, status)));
    },
  }),
  // It is held as its status.
  opaque("std::process::ExitCode", { lacks: ["Debug", "Display"] }),
  methods("ExitCode", { "const SUCCESS: ExitCode": () => 0n, "const FAILURE: ExitCode": () => 1n }),
  implement("From<u8> for ExitCode", { from: identity }),
];
