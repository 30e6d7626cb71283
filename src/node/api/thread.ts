// The thread on which `burn-ref/worker` runs the API.
import { parentPort } from "node:worker_threads";
import * as api from "../../index.js";
import { pack, withFailures, type Reply, type Request } from "./crossing.js";

parentPort?.on("message", (request: Request) => parentPort?.postMessage(replyTo(request)));

function replyTo({ name, args }: Request): Reply {
  try {
    return { result: withFailures(Reflect.apply(api[name], undefined, args), pack) };
  } catch (error) {
    return error instanceof api.Failure ? { failure: pack(error) } : { bug: error };
  }
}
