import type { CommandModule } from "yargs";
import { withinLimits } from "../base/limits.js";
import { writeAll } from "../node/io/descriptors.js";
import { load } from "../oracle/load.js";
import { limitsOf, withLimits } from "./limits.js";
import { showNotice } from "./messages.js";
import { openProgram, withProgram, type ProgramArguments } from "./program.js";

export const lowerCommand: CommandModule<object, ProgramArguments> = {
  command: "lower <program>",
  describe: "Print a program's rules",
  builder: (yargs) =>
    withLimits(withProgram(yargs)).example("$0 lower main.rs", "Print the rules of each operator"),
  handler(argv) {
    const program = load(...openProgram(argv, limitsOf(argv)));
    if (program.notice) showNotice(program.notice);
    writeAll(
      "stdout",
      withinLimits(limitsOf(argv), () => program.lower()),
    );
  },
};
