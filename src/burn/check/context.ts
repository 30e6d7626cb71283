import { Invalid } from "../../base/errors.js";
import type { Name } from "../syntax/ast.js";
import { Ambiguities } from "./inference.js";
import type { Callee } from "./library.js";
import type { Slot } from "./tree.js";
import type { OpenType } from "./types.js";

interface Scope {
  readonly names: Map<string, Slot>;
  readonly slots: Slot[];
  readonly isInLoop: boolean;
  readonly outer?: Scope;
}

/** What is known at one point of the function that is being checked. */
export class Context {
  readonly variables: { readonly name: string; readonly type: OpenType }[] = [];
  readonly ambiguities = new Ambiguities();
  private scope: Scope = { names: new Map(), slots: [], isInLoop: false };

  constructor(
    private readonly callees: ReadonlyMap<string, Callee>,
    readonly outputs: readonly OpenType[],
  ) {}

  get isInLoop(): boolean {
    return this.scope.isInLoop;
  }

  /** The slots that the innermost scope has declared so far. */
  get declared(): readonly Slot[] {
    return this.scope.slots;
  }

  within<T>(kind: "block" | "loop", check: () => T): T {
    const outer = this.scope;
    this.scope = {
      names: new Map(),
      slots: [],
      isInLoop: outer.isInLoop || kind === "loop",
      outer,
    };
    const result = check();
    this.scope = outer;
    return result;
  }

  declare({ text }: Name, type: OpenType): Slot {
    const slot = this.variables.push({ name: text, type }) - 1;
    this.scope.names.set(text, slot);
    this.scope.slots.push(slot);
    return slot;
  }

  variable({ text, span }: Name): { slot: Slot; type: OpenType } {
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.outer) {
      const slot = scope.names.get(text);
      if (slot !== undefined) return { slot, type: this.variables[slot].type };
    }
    throw new Invalid(`unknown variable \`${text}\``, span);
  }

  callee({ text, span }: Name): Callee {
    const callee = this.callees.get(text);
    if (callee) return callee;
    if (!text.includes("::")) throw new Invalid(`unknown function \`${text}\``, span);
    const others = [...this.callees.keys()].filter((name) => name.includes("::"));
    throw new Invalid(`unknown source or sink \`${text}\``, span, [
      `help: there are ${others.join(", ")}`,
    ]);
  }
}
