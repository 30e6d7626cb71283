import type { Library } from "../library.js";
import { addressLibrary } from "./address.js";

/** Addresses, sockets and framing. */
export const netLibrary: Library = [...addressLibrary];
