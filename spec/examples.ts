/** An example on a page of spec/: a `flow`, `rust` or `burn` block, and the block after it. */
export interface Example {
  readonly line: number;
  readonly file: string;
  readonly text: string;
  /** Missing if it is for every dialect that has the page's operator. */
  readonly dialects?: readonly string[];
  readonly output: string;
  /** The message, if the block after it is an `error` and not an `output`. */
  readonly refusal?: string;
}

const examplePattern =
  /^```(flow|rust|burn)(.*)\n((?:(?!```)[^])*)```\s+```(output|error)\n([^]*?)^```/gm;

export function examplesIn(page: string): Example[] {
  return [...page.matchAll(examplePattern)].map((match) => {
    const [, language, dialects, text, kind, result] = match;
    return {
      line: page.slice(0, match.index).split("\n").length,
      file: `example.${language === "rust" ? "rs" : language}`,
      text,
      dialects: dialects.match(/\S+/g) ?? undefined,
      output: kind === "output" ? result : "",
      refusal: kind === "error" ? result.trim() : undefined,
    };
  });
}
