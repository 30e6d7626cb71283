/** The small mistakes that can be made in the text of a function's body. */

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** For an edit that is too long to quote. */
  readonly summary?: string;
}

/** A channel into a tick is mistaken for another of its kind, and so is one outside ticks. */
const wrongReleases: Readonly<Record<string, string[]>> = {
  All: ["AnyOne"],
  Prefix: ["All", "Subset", "Version"],
  Subset: ["All", "Prefix"],
  Version: ["All", "Prefix"],
  Latest: ["All", "Version"],
  AnyOne: ["All", "NextOne"],
  NextOne: ["All", "AnyOne"],
  AnySome: ["All", "AnyOne"],
};

/** Either of a pair may stand in the other's place. An operator has a space on each side. */
const confusions = [
  ["'tick", "'static"],
  ["fold", "fold_no_replay"],
  ["join_multiset", "join"],
  ["resolve_futures", "resolve_futures_ordered"],
  ["true", "false"],
  ["is_some", "is_none"],
  ["==", "!="],
  ["<", "<="],
  ["<", ">"],
  [">", ">="],
  ["&&", "||"],
  ["+", "-"],
  ["+=", "-="],
];

const ports = [
  ["[0]", "[1]"],
  ["[pos]", "[neg]"],
  ["[probe]", "[build]"],
  ["[input]", "[single]"],
];

/** These change only a type, or who owns a value. Where one can be dropped, it meant nothing. */
const conversions = /^(clone|cloned|into|cast|unwrap|to_owned|to_string|make_\w+|weak\w+)$/;

export function editsOf(body: string): Edit[] {
  const code = onlyCode(body);
  const kinds = [words, numbers, conditions, channels, swappedPorts, droppedStages, droppedCalls];
  return kinds.flatMap((kind) => kind(code, body)).sort((a, b) => a.start - b.start);
}

export function edited(text: string, edit: Edit): string {
  return text.slice(0, edit.start) + edit.text + text.slice(edit.end);
}

/** The text with its comments and strings left blank. */
export function onlyCode(text: string): string {
  return text.replace(/\/\/.*|\/\*[^]*?\*\/|"(\\.|[^"\\])*"/g, (it) => " ".repeat(it.length));
}

/** Where the first bracket at or after `start` has been closed. */
export function endOfGroup(code: string, start: number): number {
  let depth = 0;
  for (let i = start; i < code.length; i++) {
    if ("([{".includes(code[i])) depth++;
    if (")]}".includes(code[i]) && --depth === 0) return i + 1;
  }
  throw new Error(`a bracket is never closed in: ${code.slice(start, start + 60)}`);
}

function replacing(code: string, pattern: RegExp, others: (found: string) => string[]): Edit[] {
  return [...code.matchAll(pattern)].flatMap(({ 0: found, index: start }) =>
    others(found).map((text) => ({ start, end: start + found.length, text })),
  );
}

function words(code: string): Edit[] {
  return replacing(code, /'?\w+|(?<=\s)[-+<>=!&|]+(?=\s)/g, (word) =>
    confusions.filter((pair) => pair.includes(word)).map(([a, b]) => (word === a ? b : a)),
  );
}

/** Not a port or a field, nor a number of several digits, which is only ever a budget. */
function numbers(code: string): Edit[] {
  return replacing(code, /(?<![\w.]|-> \[)\d(?!\d)/g, (digit) => [String(Number(digit) + 1)]);
}

function conditions(code: string): Edit[] {
  return [
    ...replacing(code, /(?<=\bif )(?!let |!\S+ \{)[^{;]+?(?=\s\{)/g, (it) => [`!(${it})`]),
    ...replacing(code, /(?<![\w#])!(?=[\w(<])/g, () => [""]),
  ];
}

function channels(code: string): Edit[] {
  return replacing(code, /(?<=Release::)\w+/g, (name) => wrongReleases[name]);
}

function swappedPorts(code: string, body: string): Edit[] {
  return [...code.matchAll(/\bflow! \{/g)].flatMap(({ index }) => {
    const flow = code.slice(index, endOfGroup(code, index));
    return ports.flatMap((pair) => {
      const [start, last] = pair.map((it) => flow.indexOf(`-> ${it}`)).sort((a, b) => a - b);
      if (start < 0) return [];
      const range = { start: index + start, end: index + flow.indexOf("]", last) + 1 };
      const swap = (port: string) => pair[1 - pair.indexOf(port)] ?? port;
      const text = body.slice(range.start, range.end).replace(/\[\w+\]/g, swap);
      return { ...range, text, summary: `${pair.join(" and ")} swapped` };
    });
  });
}

function droppedStages(code: string): Edit[] {
  return [...code.matchAll(/-> (\w+)(::<[^(]*>)?\(/g)].map(({ index: start, 1: name }) => {
    const summary = `-> ${name}() dropped`;
    return { start, end: endOfGroup(code, start), text: "-> identity()", summary };
  });
}

function droppedCalls(code: string): Edit[] {
  return [...code.matchAll(/\.(\w+)(::<[^(]*>)?\(/g)]
    .filter(([, name]) => !conversions.test(name))
    .map(({ index: start, 1: name }) => {
      return { start, end: endOfGroup(code, start), text: "", summary: `.${name}() dropped` };
    });
}
