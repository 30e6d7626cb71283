/** Statements that never run test nothing but a parser, so they are taken out. */
import { quoted } from "./literals.js";
import { prelude } from "./prelude.js";
import { stderr, stdout, write, type Block, type BurnSketch, type Statement } from "./sketch.js";

/** It stands for them, since an implementation that takes the wrong turn must still show it. */
const tripwire = write(quoted("?"), stdout);

/** One run finds them all, with a probe before each statement. `stderrOf` may give up. */
export function withoutUnreached(
  sketch: BurnSketch,
  stderrOf: (probed: BurnSketch) => string | undefined,
) {
  const numbers = new Map<Statement, number>();
  const probed = mapBlocks(sketch, (block, within) =>
    block.flatMap((statement) => {
      if (!numbers.has(statement)) numbers.set(statement, numbers.size);
      return [write(quoted(`~${numbers.get(statement)}~`), stderr), within(statement)];
    }),
  );
  const seen = stderrOf(probed);
  if (seen === undefined) return sketch;
  return mapBlocks(sketch, (block, within) => {
    const reached = block.filter((statement) => seen.includes(`~${numbers.get(statement)}~`));
    return [...reached.map(within), ...(reached.length < block.length ? [tripwire] : [])];
  });
}

type Rewrite = (block: Block, within: (statement: Statement) => Statement) => Block;

function mapBlocks(sketch: BurnSketch, rewrite: Rewrite): BurnSketch {
  const within = (it: Statement): Statement => {
    if (it.kind === "if") return { ...it, body: of(it.body), otherwise: of(it.otherwise) };
    return "body" in it ? { ...it, body: of(it.body) } : it;
  };
  const of = (block: Block) => rewrite(block, within);
  const functions = sketch.functions.map((it) =>
    prelude.includes(it) ? it : { ...it, body: of(it.body) },
  );
  return { ...sketch, functions, main: of(sketch.main) };
}
