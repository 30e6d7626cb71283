import type { Library } from "../../rust/library.js";
import { addressLibrary } from "./address.js";
import { asyncIoLibrary } from "./async-io.js";
import { framedLibrary } from "./framed.js";
import { lengthBuilderLibrary } from "./length-builder.js";
import { tcpLibrary } from "./tcp.js";
import { udpLibrary } from "./udp.js";

/** Addresses, sockets and framing. */
export const netLibrary: Library = [
  ...addressLibrary,
  ...asyncIoLibrary,
  ...framedLibrary,
  ...lengthBuilderLibrary,
  ...udpLibrary,
  ...tcpLibrary,
];
