/** The `colored` crate, which styles nothing when standard output is not a terminal. */
import { implement, opaque, trait, type Library } from "../../rust/library.js";
import type { Formatter } from "../../rust/runtime/formatter.js";
import { Native, unsupported } from "../../rust/runtime/value.js";

/** The styles are not kept, so it has no `Debug` and no equality. */
class ColoredString extends Native {
  constructor(readonly text: string) {
    super();
  }

  override equals(): boolean {
    return unsupported("comparing coloured strings");
  }

  override display(formatter: Formatter): void {
    formatter.pad(this.text);
  }
}

const colours = ["black", "red", "green", "yellow", "blue", "magenta", "purple", "cyan", "white"];
const styles = [
  ...colours.flatMap((name) => [name, `bright_${name}`, `on_${name}`, `on_bright_${name}`]),
  ...["clear", "normal", "bold", "dimmed", "italic", "underline", "blink", "reversed", "hidden"],
  "strikethrough",
];
const signatures = [
  ...styles.map((name) => `${name}(self)`),
  ...["truecolor", "on_truecolor"].map((name) => `${name}(self, u8, u8, u8)`),
  ...["color", "on_color"].map((name) => `${name}(self, S)`),
];

const plain = (self: string | ColoredString) =>
  typeof self === "string" ? new ColoredString(self) : self;

export const coloredLibrary: Library = [
  opaque("colored::ColoredString", { lacks: ["Copy", "Default"] }),
  trait(
    "colored::Colorize",
    Object.fromEntries(signatures.map((head) => [`${head} -> ColoredString`, plain])),
  ),
  implement("Colorize for &str"),
  implement("Colorize for ColoredString"),
  implement("Deref for ColoredString", {
    "type Target = str": null,
    deref: ({ text }: ColoredString) => text,
  }),
];
