import type { CommandModule } from "yargs";
import { located } from "../base/errors.js";
import type { PictureFormat } from "../flow/drawing/draw.js";
import { writeAll } from "../node/io/descriptors.js";
import { graph, NoSuchTest } from "../oracle/graph.js";
import { limitsOf, withLimits } from "./limits.js";
import { showNotice, Usage } from "./messages.js";
import { openProgram, withProgram, type ProgramArguments } from "./program.js";
import { lastOf } from "./text-option.js";

interface GraphArguments extends ProgramArguments {
  readonly format: PictureFormat | undefined;
  readonly test: string | undefined;
}

export const graphCommand: CommandModule<object, GraphArguments> = {
  command: "graph <program>",
  describe: "Draw a program's graph",
  builder: (yargs) =>
    withLimits(withProgram(yargs))
      .option("format", {
        describe: "What to write",
        choices: ["mermaid", "dot", "svg"] as const,
        defaultDescription: "mermaid",
        requiresArg: true,
        coerce: lastOf<PictureFormat>,
      })
      .option("test", {
        describe: "Draw the flow of this test",
        type: "string",
        requiresArg: true,
        coerce: lastOf<string>,
      })
      .example("$0 graph main.rs --format svg > main.svg", "Draw a program, with no Graphviz")
      .example("$0 graph src/lib.rs --test echoes", "Write one test's flow for Mermaid"),
  async handler(argv) {
    // Imported here, so that no other command waits for the layout library to load.
    const { draw } = await import("../flow/drawing/draw.js");
    const [source, options] = openProgram(argv, limitsOf(argv));
    try {
      const picture = graph(source, { ...options, test: argv.test, onNotice: showNotice });
      writeAll("stdout", draw(picture, argv.format));
    } catch (error) {
      if (!(error instanceof NoSuchTest)) throw located(error, { source, start: 0, end: 0 });
      throw new Usage(error.message, error.notes[0].replace("help: ", ""));
    }
  },
};
