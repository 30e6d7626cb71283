/** An example on a page of spec/: a `flow`, `rust` or `burn` block, and the block after it. */
export interface Example {
  readonly line: number;
  readonly file: string;
  readonly text: string;
  /** The words after its language, which name its dialects. */
  readonly info: string;
  readonly output: string;
  /** The message, if the block after it is an `error` and not an `output`. */
  readonly refusal?: string;
}

const examplePattern =
  /^```(flow|rust|burn)(.*)\n((?:(?!```)[^])*)```\s+```(output|error)\n([^]*?)^```/gm;

export function examplesIn(page: string): Example[] {
  return [...page.matchAll(examplePattern)].map((match) => {
    const [, language, info, text, kind, result] = match;
    return {
      line: page.slice(0, match.index).split("\n").length,
      file: `example.${language === "rust" ? "rs" : language}`,
      text,
      info,
      output: kind === "output" ? result : "",
      refusal: kind === "error" ? result.trim() : undefined,
    };
  });
}
