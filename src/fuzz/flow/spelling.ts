/**
 * Turns a recipe's Rust into a program's. A recipe computes on numbers, and has these marks where
 * programs differ:
 *
 *   $Key, $Value   the types of an item's two halves
 *   $K{n}, $V{n}   the key or the value for a number
 *   $k(x), $v(x)   the number for a key or a value
 *   $clone         `.clone()`, unless items are pairs of numbers
 *   $wait          a statement that is pending once, if the program is async
 *   $crate         the engine's crate
 */
import { itemTypes } from "./item-types.js";
import { dialectOf, type Batch, type FlowSketch } from "./sketch.js";

const halves = [
  { half: "key", alias: "Key" },
  { half: "value", alias: "Value" },
] as const;

export function spelled(rust: string, sketch: FlowSketch): string {
  const { types = {}, isAsync } = sketch;
  const halfOf = (mark: string) => (/^k/i.test(mark) ? "key" : "value");
  return rust
    .replace(/\$([kv])\(([^()]*)\)/g, (_, mark: string, place: string) =>
      types[halfOf(mark)] ? `of_${halfOf(mark)}(&${place})` : place,
    )
    .replace(/\$([KV])\{([^{}]*)\}/g, (_, mark: string, number: string) =>
      types[halfOf(mark)] ? `${halfOf(mark)}(${number})` : number,
    )
    .replace(/\$(Key|Value)/g, (_, alias: string) => (types[halfOf(alias)] ? alias : "u32"))
    .replaceAll("$clone", types.key || types.value ? ".clone()" : "")
    .replaceAll("$wait ", isAsync ? "$crate::tokio::task::yield_now().await; " : "")
    .replaceAll("$crate", dialectOf(sketch).crate);
}

/** An expression that can be iterated. `pair` writes an item, given the code for its two numbers. */
export function rustOfBatch(
  { items, range }: Batch,
  pair = (key: string, value: string) => `($K{${key}}, $V{${value}})`,
): string {
  if (!range) return `[${items.map(([key, value]) => pair(`${key}`, `${value}`)).join(", ")}]`;
  return `(0..${range.count}u32).map(|i| ${pair(`i % ${range.keys}`, `i % ${range.values}`)})`;
}

/** Declares `Item`, and those conversions that `code` calls. */
export function itemDeclarations(sketch: FlowSketch, code: string): string[] {
  const lines = halves.flatMap(({ half, alias }) => {
    const name = sketch.types?.[half];
    if (name === undefined) return [];
    const { rust, declaration, encode, decode } = itemTypes[name];
    const calls = (name: string) => new RegExp(`\\b${name}\\(`).test(code);
    return [
      ...(declaration ? [declaration] : []),
      `type ${alias} = ${rust};`,
      ...(calls(half) ? [`fn ${half}(n: u32) -> ${alias} {\n    ${encode}\n}`] : []),
      ...(calls(`of_${half}`) ? [`fn of_${half}(x: &${alias}) -> u32 {\n    ${decode}\n}`] : []),
    ];
  });
  return [...new Set(lines), spelled("type Item = ($Key, $Value);", sketch)];
}
