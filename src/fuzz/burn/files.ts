/** Steps that use files and sinks. */
import { expression } from "./expressions.js";
import { inputFile, quoted, text } from "./literals.js";
import { declare, type Growth, type Scope } from "./scope.js";
import { bytes, call, declaring, method, stderr, stdout, variable, write } from "./sketch.js";
import type { Block, Named } from "./sketch.js";
import { print } from "./statements.js";

export const fileSink = (name: string) => call(bytes, "SINKS::file", quoted(name));

/** A file that is written has a name of its own, so that no reader sees it change. */
export const newFile = (scope: Scope) => `written${scope.variables.length}.txt`;

export function opening(name: string, content: Named, found = "_"): Block {
  const values = [call(undefined, "SOURCES::file", quoted(name))];
  return [{ kind: "declare", names: [found, content.name], values }];
}

export function readingFile(scope: Scope): Growth {
  return { statements: showing(scope, scope.random.pick([inputFile, inputFile, "missing.txt"])) };
}

/** Writes to a file once or twice, so that the second sink truncates it. */
export function savingFile(scope: Scope): Growth {
  const name = newFile(scope);
  const saves = scope.random.several(1, 2, () =>
    write(expression(scope, bytes, 1), fileSink(name)),
  );
  return { statements: [...saves, ...showing(scope, name)] };
}

/** Keeps sinks in variables, and writes to them in turns. */
export function holdingSinks(scope: Scope): Growth {
  const { random } = scope;
  const held = random.several(2, 3, () => {
    const file = random.chance(60) ? newFile(scope) : undefined;
    const sink = file ? fileSink(file) : random.pick([stdout, stderr]);
    return { file, sink, name: declare(scope, bytes, "private") };
  });
  const turns = random.shuffled([...held, ...held]);
  const reading = method("bool", variable(held[0].name), "eof");
  const statements = [
    ...held.map(({ name, sink }) => declaring(name, sink)),
    ...turns.map(({ name }) => write(text(random), variable(name))),
    ...(random.chance(30) ? print(scope, "bool", reading) : []),
    ...held.flatMap(({ file }) => (file ? showing(scope, file) : [])),
  ];
  return { statements };
}

function showing(scope: Scope, name: string): Block {
  const [found, content] = [declare(scope, "bool", "fixed"), declare(scope, bytes, "fixed")];
  return [
    ...opening(name, content, found.name),
    ...[found, content].flatMap((it) => print(scope, it.type, variable(it))),
  ];
}
