import counter from "../../examples/hydro/src/counter.rs";
import reachability from "../../examples/reachability.rs";
import shortestPaths from "../../examples/shortest_paths.dl";
import cutOff from "../examples/cut_off.dl";
import guests from "../examples/guests.flow";
import shout from "../examples/shout.burn";
import stock from "../examples/stock.rs";
import type { Language, Program } from "../program.js";

function example(language: Language, text: string, inputs: Partial<Program> = {}): Program {
  return { language, dialect: "", text, stdin: "", args: "", ...inputs };
}

/** By their titles. The page opens with the first. */
export const examples = new Map([
  ["Flow: reachable stations", example("rs", reachability)],
  ["Flow: who has not come", example("flow", guests)],
  ["Hydro: a stale read (fails)", example("rs", stock)],
  ["Hydro: sharded counter (passes)", example("rs", counter)],
  ["Burn: shout the input", example("burn", shout, { stdin: "ahoy there\nland in sight\n" })],
  ["Rules: shortest paths", example("dl", shortestPaths)],
  ["Rules: towns cut off", example("dl", cutOff)],
]);
