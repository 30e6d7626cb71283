/** All that a person gives the playground, which is also all that a link or a draft holds. */
export interface Program {
  readonly language: Language;
  /** Empty for the newest that fits. */
  readonly dialect: string;
  readonly text: string;
  readonly stdin: string;
  readonly args: string;
}

/** By the suffix of their files. */
export const languages = { rs: "Rust", flow: "Flow statements", burn: "Burn", dl: "Rules" };

export type Language = keyof typeof languages;

export function fileNameOf({ language }: Program): string {
  return `main.${language}`;
}

/** Words are parted by spaces, except inside quotes. */
export function argumentsOf({ args }: Program): string[] {
  const words = args.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

export function hasTests({ text }: Program): boolean {
  return /#\[\s*(\w+::)?test\b/.test(text);
}

export function hasOnlyTests(program: Program): boolean {
  return hasTests(program) && !/\bfn\s+main\b/.test(program.text);
}

/** Throws if the JSON is not a program's. */
export function parseProgram(json: string): Program {
  const { language, dialect, text, stdin, args } = JSON.parse(json) as Program;
  const program = { language, dialect, text, stdin, args };
  const isText = Object.values(program).every((field) => typeof field === "string");
  if (!isText || !Object.hasOwn(languages, language)) throw new TypeError("not a program");
  return program;
}
