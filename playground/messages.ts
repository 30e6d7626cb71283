/** What passes between the page and its worker. It is all plain data. */
import type { Explanation, Picture, Place, Timeline, Verdict } from "../src/index.js";
import type { Program } from "./program.js";

/** What the page can ask of the worker. */
export interface Calls {
  dialects(): readonly string[];
  /** Reads the program, and runs none of it. */
  validate(program: Program): void;
  run(program: Program): Ending;
  test(program: Program): TestOutcome[];
  graph(program: Program, focus: Focus): Drawing;
  timeline(program: Program, focus: Focus): Timeline;
  explain(program: Program, line: number): Explanation;
}

export interface Request {
  readonly id: number;
  readonly name: keyof Calls;
  readonly args: readonly unknown[];
}

export type Reply =
  | { readonly id: number; readonly value: unknown }
  | { readonly id: number; readonly problem: Problem }
  /** Standard output, while the program still runs. */
  | { readonly printed: string };

/** A `Failure`, as data. */
export interface Problem {
  readonly exit: number;
  readonly message: string;
  readonly notes: readonly string[];
  /** As the command line spells it. */
  readonly report: string;
  readonly place?: Place;
}

export interface Ending {
  readonly exit: number;
  readonly dialect?: string;
  readonly stdout: string;
  readonly stderr: string;
  readonly problem?: Problem;
}

export interface TestOutcome {
  readonly name: string;
  readonly dialect: string;
  readonly verdict: Verdict;
  readonly output: string;
  readonly remarks: readonly string[];
  readonly problem?: Problem;
  readonly schedule?: { readonly steps: readonly Move[]; readonly replay: string };
}

/** One step of a failing schedule. */
export interface Move {
  readonly title: string;
  readonly events: readonly { readonly place: Place; readonly text: string }[];
}

/** The test and schedule to draw, in place of `main`. */
export interface Focus {
  readonly test?: string;
  readonly schedule?: string;
}

export interface Drawing {
  readonly picture: Picture;
  readonly svg: string;
}

/** More lines than this would make the page slow. */
export const linesShown = 1000;
