/** The worker's entry: it answers each request in turn. */
import type { Reply, Request } from "../messages.js";
import { callsOf } from "./calls.js";
import { problemOf } from "./problem.js";

const reply = (message: Reply) => postMessage(message);
const calls = callsOf((printed) => reply({ printed }));

addEventListener("message", ({ data: { id, name, args } }: MessageEvent<Request>) => {
  try {
    reply({ id, value: Reflect.apply(calls[name], undefined, args) });
  } catch (error) {
    reply({ id, problem: problemOf(error) });
  }
});
