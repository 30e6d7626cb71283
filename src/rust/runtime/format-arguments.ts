/** What `format_args!` makes. Nothing is formatted until it is written somewhere. */
import type { Limits } from "../../base/limits.js";
import type { FormatSpec } from "../syntax/format-string.js";
import type { Type } from "../types/type.js";
import { Formatter } from "./formatter.js";
import { succeeds, TextBuffer, type Sink } from "./sink.js";
import { Native, panic, pointee, type Value } from "./value.js";

export type Piece = string | { value: Value; spec: FormatSpec; type: Type | undefined };

export class FormatArguments extends Native {
  constructor(readonly pieces: readonly Piece[]) {
    super();
  }

  override get isPlain(): boolean {
    return true;
  }

  /** It ignores the options of the placeholder that it fills. */
  override display({ sink }: Formatter): void {
    this.writeTo(sink);
  }

  override debug({ sink }: Formatter): void {
    this.writeTo(sink);
  }

  writeTo(sink: Sink): void {
    for (const piece of this.pieces) {
      if (typeof piece === "string") sink.write(piece);
      else new Formatter(sink, piece.spec, piece.type).value(pointee(piece.value));
    }
  }

  /** Writes to what cannot fail, so that an error can only be the fault of a `fmt` method. */
  writeAll(sink: Sink, detail = ""): void {
    const isWritten = succeeds(() => this.writeTo(sink));
    sink.flush();
    if (!isWritten) panic(strayError + detail);
  }

  /** `format!`. */
  text(limits: Limits): string {
    const buffer = new TextBuffer(limits);
    this.writeAll(buffer, ": Error");
    return buffer.text;
  }
}

export const strayError =
  "a formatting trait implementation returned an error when the underlying stream did not";
