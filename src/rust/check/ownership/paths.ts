/** A path is a variable or a field of one: all that can be moved from, or captured on its own. */
import type { Binding, Capture, Node, Part, Shape } from "../../ir/tree.js";
import type { Type } from "../../types/type.js";
import type { Context } from "../context.js";
import { fieldsIn, implementsDrop, isCopied, mayDrop, withoutBoxes } from "./kinds.js";

export interface Path {
  readonly binding: Binding;
  /** Those of the closures between the variable and this use of it, outermost first. */
  readonly captures: readonly Capture[];
  readonly fields: readonly number[];
  readonly type: Type;
}

export function pathTo(binding: Binding, captures: readonly Capture[] = []): Path {
  return { binding, captures, fields: [], type: binding.type };
}

/** Gives nothing for a field behind a reference. */
export function fieldOf(path: Path, index: number): Path | undefined {
  const type = fieldsIn(withoutBoxes(path.type))[index];
  return type && { ...path, fields: [...path.fields, index], type };
}

export function nodeOf({ binding, captures, fields }: Path): Node {
  const variable: Node = { kind: "local", binding, captures };
  return fields.reduce<Node>((base, index) => ({ kind: "field", base, index }), variable);
}

/** The variables that a pattern binds, in the order that they are declared. */
export function bindsIn(shape: Shape): (Shape & { kind: "bind" })[] {
  switch (shape.kind) {
    case "bind":
      return [shape, ...bindsIn(shape.inner)];
    case "deref":
      return bindsIn(shape.inner);
    case "fields":
      return shape.fields.flatMap(([, field]) => bindsIn(field));
    case "items":
      return [...shape.before, ...(shape.rest ? [shape.rest] : []), ...shape.after].flatMap(
        bindsIn,
      );
    case "or":
      return bindsIn(shape.alternatives[0]);
    default:
      return [];
  }
}

interface Use {
  readonly fields: readonly number[];
  readonly type: Type;
  readonly isCopied: ReturnType<typeof isCopied>;
}

/** Gathers how closures use the variables around them, and so what each takes with it. */
export class Uses {
  private readonly uses = new Map<Capture, Use[]>();
  /** The captures of flows and quotations, whose code runs many times. */
  private readonly lent = new Set<Capture>();
  private readonly declared = new Set<Binding>();

  constructor(private readonly cx: Context) {}

  declare(binding: Binding): void {
    this.declared.add(binding);
  }

  lend(captures: readonly Capture[]): void {
    for (const capture of captures) this.lent.add(capture);
  }

  /** What an extension binds or captures stays the extension's, however its code uses that. */
  canMove({ binding, captures }: Path): boolean {
    return this.declared.has(binding) && !captures.some((capture) => this.lent.has(capture));
  }

  /** `taken` is the type of what the use takes by value, if it does. */
  note(path: Path, taken: readonly Type[] = []): void {
    if (path.captures.length === 0 || !this.declared.has(path.binding)) return;
    const lentAt = path.captures.findIndex((capture) => this.lent.has(capture));
    const captures = lentAt < 0 ? path.captures : path.captures.slice(0, lentAt + 1);
    const part = this.capturable(path);
    const verdicts = lentAt < 0 ? taken.map((type) => isCopied(type, this.cx)) : [];
    let verdict = verdicts.find((it) => it === "no") ?? verdicts.find((it) => it === "maybe");
    for (const capture of captures.toReversed()) {
      const uses = this.uses.get(capture) ?? [];
      this.uses.set(capture, [...uses, { ...part, isCopied: verdict ?? "yes" }]);
      // To the closures around it, a `move` closure is a use by value.
      const whole = capture.move ? isCopied(part.type, this.cx) : "yes";
      if (whole !== "yes" && verdict !== "no") verdict = whole;
    }
  }

  /** A pattern uses only the fields that it looks at. */
  notePattern(path: Path, shape: Shape): void {
    if (shape.kind === "any" || path.captures.length === 0) return;
    if (shape.kind === "fields" && fieldsIn(path.type).length > 0) {
      for (const [i, field] of shape.fields) this.notePattern(fieldOf(path, i) ?? path, field);
      return;
    }
    const moves = bindsIn(shape).filter(({ reference }) => !reference);
    const types = moves.map(({ binding }) => binding.type);
    this.note(path, types);
  }

  /** Whether the code moves out of a capture, and so can be run only once. */
  consumes(captures: readonly Capture[]): boolean {
    return captures.some((it) => this.uses.get(it)?.some((use) => use.isCopied === "no"));
  }

  holdsUncopied(captures: readonly Capture[]): boolean {
    const parts = captures.flatMap((it) => it.parts ?? []);
    return this.consumes(captures) || parts.some(({ type }) => isCopied(type, this.cx) === "no");
  }

  /** Says what a closure, all of whose uses have been noted, holds by value. */
  settle(captures: readonly Capture[]): void {
    for (const capture of captures) {
      const uses = this.uses.get(capture) ?? [];
      const taken = uses.filter((use) => capture.move || use.isCopied !== "yes");
      const parts = outermost(uses.filter((use) => taken.some((it) => holds(use, it))));
      const isWhole = taken.some((use) => use.isCopied === "no") && parts[0].fields.length === 0;
      if (isWhole) capture.move = true;
      // A variable that is shared with the closure stays where it is, until the body moves from it.
      if (capture.written && !capture.move) continue;
      capture.parts = parts.map(({ fields, type }): Part => {
        return { fields, type, mayDrop: mayDrop(type, this.cx) };
      });
    }
  }

  /** A closure cannot take a field out of a box, or move one out of a type that has `Drop`. */
  private capturable({ binding, fields, type: used }: Path): Pick<Use, "fields" | "type"> {
    const isSealed = (type: Type) =>
      implementsDrop(type, this.cx) && isCopied(used, this.cx) !== "yes";
    let { type } = binding;
    let length = 0;
    while (length < fields.length && fieldsIn(type).length > 0 && !isSealed(type))
      type = fieldsIn(type)[fields[length++]];
    return { fields: fields.slice(0, length), type };
  }
}

function holds(whole: Use, part: Use): boolean {
  return whole.fields.every((field, i) => part.fields[i] === field);
}

/** Leaves out each use that is inside another, and puts the rest in the order of their fields. */
function outermost(uses: readonly Use[]): Use[] {
  const kept: Use[] = [];
  for (const use of uses.toSorted(byFields)) if (!kept.some((it) => holds(it, use))) kept.push(use);
  return kept;
}

function byFields({ fields: a }: Use, { fields: b }: Use): number {
  const at = a.findIndex((field, i) => field !== b[i]);
  return at < 0 || at >= b.length ? a.length - b.length : a[at] - b[at];
}
