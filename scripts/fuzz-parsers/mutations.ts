/** Small random edits to a text, which know nothing of its language but what a token looks like. */
import type { Random } from "../../src/fuzz/random.js";

interface Piece {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** What an edit may use: a place in the text, the text's other pieces, and another program's. */
interface Site {
  readonly random: Random;
  readonly whole: string;
  readonly at: Piece;
  readonly others: readonly Piece[];
  readonly foreign: readonly Piece[];
}

const token = /"(?:[^"\\\n]|\\.)*"|[#@']?\w+|->|=>|::|:-|\.\.=?|[=!<>:]=|&&|\|\||\S/gu;
const group = /\((?:[^()]|\([^()]*\))*\)|\[[^[\]]*\]|\{[^{}]*\}|<[\w', &]*>/g;
const statement = /.+[;.,]\n/g;
const [method, number] = [/(?<=\.)[a-z_]+(?=\()/g, /\b\d+\b/g];

const oddities = [
  ..."\0\t\r\n\f\x7f\x85\xa0\u0301\u200b\u202e\u2028\ufeff\ufffd\uffffé世😀٣“",
  ...["\ud800", "\udc00", "()", "[]", "{}", "<>", '""', "''", "_", "*/", "/*", "%*", "//"],
  ...String.raw`\ " ' $ # % { } * ? & - . , : ! \u{ \x r# b' 0x 1e 1. .0 {0} {:1$} {:.*}`.split(
    " ",
  ),
  ...["0", "-1", "256", "4294967296", "9".repeat(40), "1e999", "null", "constructor", "__proto__"],
];

const extremes = [
  0,
  1,
  2,
  64,
  127,
  255,
  65536,
  2n ** 31n - 1n,
  2n ** 32n,
  2n ** 63n - 1n,
  2n ** 64n - 1n,
];

type Edit = (site: Site) => string;

const remove: Edit = (site) => replace(site, "");
const double: Edit = (site) => replace(site, site.at.text.repeat(2));
const reorder: Edit = (site) => swap(site.whole, site.at, site.random.pick(site.others));
const confuse: Edit = (site) => replace(site, alike(site, site.others));
const splice: Edit = (site) => replace(site, alike(site, site.foreign));
const insert: Edit = (site) =>
  replace(site, `${site.random.pick(site.foreign).text} ${site.at.text}`);
const garble: Edit = (site) => replace(site, site.random.pick(oddities));
const litter: Edit = (site) => replace(site, site.random.pick(oddities) + site.at.text);
const truncate: Edit = (site) => site.whole.slice(0, site.at.end);
const stretch: Edit = (site) => replace(site, String(site.random.pick(extremes)));

const anyEdit = [remove, double, reorder, splice, insert, garble, litter, truncate];

/** The first two kinds try a parser. The rest mostly get past it, to the checker and the run. */
const kinds: readonly { unit: RegExp; edits: readonly Edit[] }[] = [
  { unit: /\S/g, edits: anyEdit },
  { unit: token, edits: anyEdit },
  { unit: token, edits: [confuse] },
  { unit: group, edits: [remove, double, confuse, splice] },
  { unit: statement, edits: [remove, double, reorder, insert] },
  { unit: method, edits: [confuse, splice] },
  { unit: number, edits: [stretch] },
];

/** Makes one edit, inside a match of `focus` if there is any. `donor` lends pieces to splice in. */
export function mutate(whole: string, donor: string, random: Random, focus?: RegExp): string {
  const regions = focus ? piecesOf(whole, focus) : [];
  const region = regions.length > 0 ? random.pick(regions) : { start: 0, text: whole };
  for (const { unit, edits } of random.shuffled(kinds)) {
    const others = piecesOf(region.text, unit, region.start);
    const foreign = piecesOf(donor, unit);
    if (others.length === 0 || foreign.length === 0) continue;
    return random.pick(edits)({ random, whole, at: random.pick(others), others, foreign });
  }
  return whole;
}

function piecesOf(text: string, pattern: RegExp, offset = 0): Piece[] {
  return [...text.matchAll(pattern)].map(({ 0: piece, index }) => {
    return { start: offset + index, end: offset + index + piece.length, text: piece };
  });
}

function replace({ whole, at }: Site, text: string): string {
  return whole.slice(0, at.start) + text + whole.slice(at.end);
}

function swap(whole: string, one: Piece, other: Piece): string {
  const [first, second] = one.start <= other.start ? [one, other] : [other, one];
  const between = whole.slice(first.end, second.start);
  return whole.slice(0, first.start) + second.text + between + first.text + whole.slice(second.end);
}

/** A name for a name, a number for a number, an operator for an operator. */
function alike({ random, at }: Site, pieces: readonly Piece[]): string {
  const starts = [/^[a-z_]/, /^[A-Z]/, /^\d/, /^"/, /^'/, /^\(/, /^\[/, /^\{/, /^[)\]}]/];
  const kindOf = ({ text }: Piece) => starts.findIndex((start) => start.test(text));
  const similar = pieces.filter((it) => kindOf(it) === kindOf(at) && it.text !== at.text);
  return random.pick(similar.length > 0 ? similar : pieces).text;
}
