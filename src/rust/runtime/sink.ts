/** Where a formatter's text goes. */
import { checkLimit, defaultLimits, limitReached, type Limits } from "../../base/limits.js";
import type { Iter } from "./iterator.js";
import type { Value } from "./value.js";

/** `fmt::Error`, on its way through library code. It becomes an `Err` before it meets the program's. */
export const writeFailed = new Error("a formatter's error was not caught");

/** Whether `write` got to its end with no `fmt::Error`. */
export function succeeds(write: () => void): boolean {
  try {
    write();
    return true;
  } catch (error) {
    if (error === writeFailed) return false;
    throw error;
  }
}

export abstract class Sink {
  constructor(readonly limits?: Limits) {}

  abstract write(text: string): void;

  /** Writes a character some number of times. */
  repeat(char: string, count: number): void {
    if (count > 0) this.write(char.repeat(count));
  }

  /** Passes on what is held back, as the program's own code is about to run and could tell. */
  flush(): void {}

  /** Standard output in a search that is led by a text, if that is where the text ends up. */
  get lead(): Lead | undefined {
    return undefined;
  }
}

export interface Lead {
  /** Prints all that comes before the next entry, so that the search can see which entry fits. */
  catchUp(): void;
  /** Each call prints one item. It is `undefined` if an item's text depends on where it comes. */
  printer(items: Iter, textOf: (item: Value) => string): (() => void) | undefined;
}

/** Gathers text, to give it to `emit` in as few pieces as the program can tell apart. */
export class TextBuffer extends Sink {
  text = "";

  constructor(
    limits?: Limits,
    private readonly emit?: (text: string) => void,
  ) {
    super(limits);
  }

  write(text: string): void {
    const size = this.text.length + text.length;
    if (this.limits) checkLimit(this.limits, "size", size);
    else if (size > defaultLimits.size) throw limitReached(defaultLimits, "size");
    this.text += text;
  }

  override flush(): void {
    const { text, emit } = this;
    if (!emit || text === "") return;
    this.text = "";
    emit(text);
  }
}

const indent = "    ";

/** Indents each line of an entry of `{:#?}`. */
export class Indented extends Sink {
  private isAtLineStart = true;

  constructor(private readonly outer: Sink) {
    super(outer.limits);
  }

  write(text: string): void {
    for (const line of text.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      this.startLine();
      this.isAtLineStart = line.endsWith("\n");
      this.outer.write(line);
    }
  }

  override flush(): void {
    this.outer.flush();
  }

  override get lead(): Lead | undefined {
    const { lead } = this.outer;
    if (!lead) return undefined;
    return {
      catchUp: () => {
        this.startLine();
        lead.catchUp();
      },
      printer: (items, textOf) =>
        lead.printer(items, (item) => textOf(item).replace(/\n(?!$)/g, `\n${indent}`)),
    };
  }

  private startLine(): void {
    if (this.isAtLineStart) this.outer.write(indent);
    this.isAtLineStart = false;
  }
}
