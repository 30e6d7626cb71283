/** A step that takes many bytes from a source, through some stages, to the output. */
import type { Inputs } from "../../suite/case.js";
import { generatedLimits } from "../generator.js";
import { fileSink, newFile, opening } from "./files.js";
import { longText, quoted, text } from "./literals.js";
import { near } from "./mix.js";
import { relayed } from "./prelude.js";
import { declare, type Growth, type Scope } from "./scope.js";
import { assigning, binary, bytes, call, chunks, declaring, literal, method } from "./sketch.js";
import { stderr, stdout, u32, variable, write } from "./sketch.js";
import type { Block, Expression, Named } from "./sketch.js";
import { forEach, print } from "./statements.js";

/** The sizes at which buffers turn over. The largest takes the oracle as long as ten programs. */
const edges = [32, 32, 128, 128, 1024, 1024, 4096, 4096, 4096, 65536];

const largeFile = "large.txt";

/** The stream, and about how many bytes it has. */
interface Load {
  readonly scope: Scope;
  readonly stream: Named;
  readonly size: number;
  readonly edge: number;
  readonly inputs: Inputs;
}

/** `cost` is about how many of the oracle's steps it takes for each byte. */
interface Part {
  readonly cost: number;
  make(load: Load): Growth;
}

const part = (cost: number, make: (load: Load) => Block): Part => ({
  cost,
  make: (load) => ({ statements: make(load) }),
});

const stage = (cost: number, make: (stream: Expression, load: Load) => Expression) =>
  part(cost, (load) => [declaring(load.stream, make(variable(load.stream), load))]);

const fromStdin: Part = {
  cost: 0,
  make: ({ scope, stream, size, inputs }) => ({
    statements: [declaring(stream, call(bytes, "SOURCES::stdin"))],
    inputs: { ...inputs, stdin: longText(scope.random, size) },
  }),
};

const fromFile: Part = {
  cost: 0,
  make: ({ scope, stream, size, inputs }) => ({
    statements: opening(largeFile, stream),
    inputs: { ...inputs, files: { ...inputs.files, [largeFile]: longText(scope.random, size) } },
  }),
};

const otherSources: Part[] = [
  fromFile,
  // The oracle needs no steps for a literal, but nobody wants to read the largest.
  stage(2, (_, { scope, size }) => quoted(longText(scope.random, size).replaceAll("\n", "\\n"))),
  stage(2, (_, { scope, size }) => {
    const round = quoted(longText(scope.random, 37).replaceAll("\n", "\\n"));
    return method(bytes, method(bytes, round, "cycle"), "consume", u32(size));
  }),
  part(0.2, ({ scope, stream, size }) => {
    const counter = declare(scope, "i32", "private");
    const eightDigits = binary("i32", variable(counter), "+", literal("i32", "10000000"));
    const body = [write(method(bytes, eightDigits, "ascii"), variable(stream))];
    const bound = Math.ceil(size / 8);
    return [
      declaring(stream, quoted("")),
      { kind: "while", name: counter.name, operator: "<", bound, body },
    ];
  }),
];

const stages: Part[] = [
  stage(1, relayed),
  stage(2, (stream, { scope }) => method(bytes, stream, "chain", text(scope.random))),
  stage(2, (stream, { scope, edge }) =>
    method(bytes, stream, "consume", u32(near(scope.random, edge))),
  ),
  stage(0, (stream, { scope }) => method(bytes, stream, "skip", u32(scope.random.between(1, 3)))),
  stage(4, (stream, { size }) =>
    method(bytes, method(bytes, stream, "cycle"), "consume", u32(size + 9)),
  ),
  // These hold all of it at once.
  part(0, ({ scope, stream }) => print(scope, "u32", method("u32", variable(stream), "len"))),
  part(0, ({ stream }) => [write(variable(stream), variable(stream))]),
  part(0, ({ scope, stream }) => [write(text(scope.random), variable(stream))]),
  part(1, ({ scope, stream }) => {
    const name = newFile(scope);
    declare(scope, bytes, "private");
    return [write(variable(stream), fileSink(name)), ...opening(name, stream)];
  }),
];

const endings: Part[] = [
  part(1, ({ stream }) => [write(variable(stream), stdout)]),
  part(1, ({ stream }) => [write(variable(stream), stdout)]),
  part(1, ({ scope, stream }) => [write(variable(stream), scope.random.pick([stdout, stderr]))]),
  part(1, checksum),
  part(0, probes),
  part(2, ({ scope, stream, edge }) =>
    print(scope, bytes, method(bytes, variable(stream), "skip", u32(edge - 3))),
  ),
  part(4, ({ scope, stream }) => {
    const delimiter = quoted(scope.random.pick(["\\n", "00", "a,"]));
    return print(scope, chunks, method(chunks, variable(stream), "split", delimiter));
  }),
  // A queue that is written while it is read.
  part(3, ({ scope, stream, size }) => {
    const { name } = declare(scope, "i32", "private");
    const body = [write(method("u8", variable(stream), "next"), variable(stream))];
    const bound = size + scope.random.between(1, 9);
    return [{ kind: "while", name, operator: "<", bound, body }, write(variable(stream), stdout)];
  }),
];

/** `mayUseStdin` says that no earlier statement reads it. */
export function large(scope: Scope, inputs: Inputs, mayUseStdin: boolean): Growth {
  const { random } = scope;
  const edge = random.pick(edges);
  const size = near(random, edge) + (edge <= 4096 && random.chance(20) ? edge : 0);
  const load = { scope, stream: declare(scope, bytes, "private"), size, edge, inputs };
  let budget = generatedLimits.steps / size;
  const affordable = (parts: readonly Part[]) => {
    const chosen = random.pick(parts.filter(({ cost }) => cost <= budget));
    budget -= chosen.cost;
    return chosen;
  };
  const ending = affordable(endings);
  const source = affordable([...(mayUseStdin ? [fromStdin, fromStdin] : []), ...otherSources]);
  const middle = random.several(0, 2, () => affordable(stages));
  const made = [source, ...middle, ending].map((it) => it.make(load));
  return { statements: made.flatMap((it) => it.statements), inputs: made[0].inputs };
}

function checksum({ scope, stream }: Load): Block {
  const sum = declare(scope, "u8", "private");
  const scaled = binary("u8", variable(sum), "*", literal("u8", "31"));
  return [
    declaring(sum, literal("u8", "`a`")),
    ...forEach(scope, bytes, variable(stream), (_, item) => [
      assigning(sum, binary("u8", scaled, "+", variable(item))),
    ]),
    ...print(scope, "u8", variable(sum)),
  ];
}

/** Looks at the items on each side of the edge, and consumes none. */
function probes({ scope, stream, edge }: Load): Block {
  const at = (index: number) => write(method("u8", variable(stream), "get", u32(index)), stdout);
  const length = method("u32", variable(stream), "len");
  return [at(edge - 1), at(edge), at(edge + 1), ...print(scope, "u32", length)];
}
