/** Finds the tests in a library's documentation, and names them as rustdoc does. */
import { Unsupported } from "../base/errors.js";
import { textOf, type Source, type Span } from "../base/source.js";
import { blocksOf, programOf } from "./doc-blocks.js";
import { commentsBefore, linesOf, pieceOf, type DocPiece } from "./doc-text.js";
import { configuration, type Configuration } from "./macros/attributes.js";
import { configured } from "./macros/conditions.js";
import type { Loader } from "./macros/loader.js";
import { findModule, inlineLocation, rootLocation, type Location } from "./macros/module-files.js";
import { parseInBuild } from "./macros/removed-syntax.js";
import type { Attribute, Item, ItemOf, Token } from "./syntax/ast.js";
import { groupAt } from "./syntax/delimiters.js";
import { tokenize } from "./syntax/parse.js";

export interface DocTest {
  /** Such as `src/lib.rs - Stack::push (line 12)`. */
  readonly name: string;
  readonly tags: readonly string[];
  /** The documentation that holds it. */
  readonly span: Span;
  program(): Source;
}

interface Place {
  readonly source: Source;
  readonly tokens: readonly Token[];
  readonly path: readonly string[];
  readonly location: Location;
}

interface Documented {
  readonly span: Span;
  readonly attributes: readonly Attribute[];
}

export function docTestsOf(root: Source, loader: Loader): DocTest[] {
  const options = new Map(configuration(false, loader.crate?.features));
  const finder = new Finder(loader, options.set("doc", [""]).set("doctest", [""]));
  finder.file(root, [], rootLocation(root), []);
  return finder.tests.sort((a, b) => (a.name < b.name ? -1 : 1));
}

class Finder {
  readonly tests: DocTest[] = [];

  constructor(
    private readonly loader: Loader,
    private readonly options: Configuration,
  ) {}

  file(source: Source, path: readonly string[], location: Location, outer: DocPiece[]): void {
    const tokens = tokenize(source);
    const whole = { source, start: 0, end: source.text.length };
    const file = configured(parseInBuild("file", tokens, whole, this.options), this.options);
    if (!file) return;
    const place = { source, tokens, path, location };
    this.add([...outer, ...this.docsFrom(0, "inner", file.attributes, place)], place);
    for (const item of file.items) this.item(item, place);
  }

  private item(written: Item, outside: Place): void {
    const item = configured(written, this.options);
    if (!item) return;
    if (item.kind === "module") return this.module(item, outside);
    if (item.kind === "macro") return this.insideMacro(item.call.inside, outside);
    const place = within(outside, nameOf(item));
    this.add(this.docsOf(item, place), place);
    switch (item.kind) {
      case "impl":
      case "trait":
        return item.items.forEach((it) => this.item(it, place));
      case "function":
        return item.body?.statements.forEach(
          (it) => it.kind === "item" && this.item(it.item, place),
        );
      case "struct":
        return item.fields.forEach((it) => this.part(it, place));
      case "enum":
        return item.variants.forEach((it) => this.part(it, place));
      case "macroRules":
        if (item.tokens.length === 0) return;
        return this.insideMacro({ ...item.span, start: item.tokens[0].span.start }, place);
    }
  }

  /** A field, or a variant with its fields. */
  private part(written: Part, outside: Place): void {
    const part = configured(written, this.options);
    if (!part) return;
    const place = within(outside, part.name);
    this.add(this.docsOf(part, place), place);
    part.fields?.forEach((it) => this.part(it, place));
  }

  private module(item: ItemOf<"module">, outside: Place): void {
    const place = within(outside, item.name);
    const outer = this.docsOf(item, place);
    if (!item.items) {
      const { source, location } = findModule(item, place.location, this.loader);
      return this.file(source, place.path, location, outer);
    }
    const from = indexAt(place.tokens, item.span.start);
    const brace = place.tokens.findIndex(({ text }, i) => i >= from && text === "{");
    this.add([...outer, ...this.docsFrom(brace + 1, "inner", item.attributes, place)], place);
    const location = inlineLocation(item, place.location);
    for (const it of item.items) this.item(it, { ...place, location });
  }

  /** Only expansion could tell what becomes of these, so they are listed but cannot be run. */
  private insideMacro({ start, end }: Span, place: Place): void {
    const { source, tokens } = place;
    for (let at = indexAt(tokens, start); tokens[at]?.span.start < end; at++) {
      this.add(commentsBefore(source, tokens, at, "outer"), place, true);
    }
  }

  private docsOf({ span, attributes }: Documented, place: Place): DocPiece[] {
    const { tokens } = place;
    let first = indexAt(tokens, span.start);
    // The span may leave out the visibility and the attributes.
    for (let before; (before = leadBefore(tokens, first)) !== undefined;) first = before;
    return this.docsFrom(first, "outer", attributes, place);
  }

  /** The comments and attributes that start at a token, in the order in which they are written. */
  private docsFrom(
    first: number,
    side: "outer" | "inner",
    attributes: readonly Attribute[],
    { source, tokens }: Place,
  ): DocPiece[] {
    const pieces: DocPiece[] = [];
    for (let at = first; ;) {
      pieces.push(...commentsBefore(source, tokens, at, side));
      const bracket = at + (side === "inner" ? 2 : 1);
      if (tokens[at]?.text !== "#" || tokens[bracket]?.text !== "[") return pieces;
      const { start } = tokens[at].span;
      at = groupAt(tokens, bracket).after;
      const { end } = tokens[at - 1].span;
      const here = attributes.filter(({ span }) => start <= span.start && span.start < end);
      pieces.push(...here.flatMap((it) => pieceOf(it, this.loader)));
    }
  }

  private add(pieces: readonly DocPiece[], { path }: Place, isInMacro = false): void {
    const lines = linesOf(pieces);
    const included = pieces.length === 1 ? pieces[0].included : undefined;
    for (const { offset, codeOffset, tags, code } of blocksOf(lines.map(({ text }) => text))) {
      const { span } = lines[offset];
      const line = included ? offset + 1 : lines[offset].line;
      const file = included ?? this.loader.nameInBuild?.(span.source.name) ?? span.source.name;
      const name = `${file} - ${path.join("::")}${path.length > 0 ? " " : ""}(line ${line})`;
      const program = () => {
        if (isInMacro) throw new Unsupported("a doc test inside a macro is not supported", span);
        return programOf(code, included ?? span.source.name, line + codeOffset - offset);
      };
      this.tests.push({ name, tags, span, program });
    }
  }
}

interface Part extends Documented {
  readonly name: string;
  readonly fields?: readonly Part[];
}

function within(place: Place, name: string | undefined): Place {
  return name === undefined ? place : { ...place, path: [...place.path, name] };
}

function nameOf(item: Item): string | undefined {
  if (item.kind === "impl") return textOf(item.self.span).replace(/\s/g, "");
  return "name" in item ? item.name : undefined;
}

/** The first token that starts at or after an offset. */
function indexAt(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].span.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where the `pub`, `pub(..)` or `#[..]` that ends just before a token starts, if there is one. */
function leadBefore(tokens: readonly Token[], index: number): number | undefined {
  const last = tokens[index - 1]?.text;
  if (last === "pub") return index - 1;
  if (last !== ")" && last !== "]") return undefined;
  const [lead, opener] = last === ")" ? ["pub", "("] : ["#", "["];
  let at = index - 1;
  for (let depth = 1; depth > 0;) {
    const { text } = tokens[--at];
    depth += Number(text === last) - Number(text === opener);
  }
  return tokens[at - 1]?.text === lead ? at - 1 : undefined;
}
