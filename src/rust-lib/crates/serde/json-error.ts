import type { Formatter } from "../../../rust/runtime/formatter.js";
import { quoted } from "../../../rust/runtime/escape.js";
import { Native, unsupported } from "../../../rust/runtime/value.js";

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** `serde_json::Error`. One that was found away from the text is at line 0. */
export class JsonError extends Native {
  constructor(
    readonly category: "syntax" | "data" | "eof",
    /** Missing where we know that the real crate fails, and not what it says. */
    private readonly text: string | undefined,
    private readonly at: Position = { line: 0, column: 0 },
  ) {
    super();
  }

  get details(): Position & { readonly text: string } {
    return { ...this.at, text: this.text ?? unsupported("showing this `serde_json::Error`") };
  }

  override debug(formatter: Formatter): void {
    const { text, line, column } = this.details;
    formatter.write(`Error(${quoted(text, '"')}, line: ${line}, column: ${column})`);
  }

  override display(formatter: Formatter): void {
    const { text, line, column } = this.details;
    formatter.write(line === 0 ? text : `${text} at line ${line} column ${column}`);
  }
}

/** Carries an error that has its final place out to the call that returns it. */
export class JsonFault extends Error {
  constructor(readonly error: JsonError) {
    super();
  }
}
