/** Which operators and constructs a program uses. docs/features.md is the manual. */
import { cleaned } from "../../base/encoding.js";
import { asLimit, Failure, Unsupported } from "../../base/errors.js";
import type { Source } from "../../base/source.js";
import { parseBurn } from "../../burn/syntax/parse.js";
import { parseRules } from "../../datalog/parse.js";
import { dialectNamed } from "../../flow/dialects.js";
import { hydroDialectNamed } from "../../hydro/dialects.js";
import type { Files } from "../../rust/macros/loader.js";
import { burnVocabulary, featuresOfBurn } from "./burn.js";
import { featuresOfFlows, flowVocabulary } from "./flow.js";
import { featuresOfHydro, hydroVocabulary } from "./hydro.js";
import { featuresOfRules, rulesVocabulary } from "./rules.js";
import { featuresOfRust, rustVocabulary, tokensOfFiles } from "./rust.js";
import type { Vocabulary } from "./vocabulary.js";

/** A case is one of these. */
export interface Featured {
  readonly dialect: string;
  readonly source: Source;
  readonly expected?: { readonly refused?: string; readonly files?: Files };
  /** The features of a case whose source is no program. */
  readonly uses?: readonly string[];
}

interface Language {
  vocabulary(): Vocabulary;
  features(source: Source, files: Files): string[];
}

const common = {
  refusal: "a case that expects its program to be refused",
  unreadable: "a program that burn-ref cannot read, so that it may have any other feature",
};

export function vocabularyOf(dialect: string): Vocabulary {
  const vocabulary = languageOf(dialect)?.vocabulary();
  if (!vocabulary) throw new Unsupported(`\`${dialect}\` has no features to choose among`);
  return { ...vocabulary, constructs: { ...vocabulary.constructs, ...common } };
}

/** Sorted, and with no repeats. It never refuses a program. */
export function featuresOf({ dialect, source, expected = {}, uses }: Featured): string[] {
  const features = new Set(uses ?? featuresRead(dialect, source, expected.files ?? {}));
  if (expected.refused !== undefined) features.add("refusal").delete("unreadable");
  return [...features].sort();
}

function featuresRead(dialect: string, source: Source, files: Files): string[] {
  try {
    return languageOf(dialect)?.features(cleaned(source), files) ?? ["unreadable"];
  } catch (error) {
    if (asLimit(error) instanceof Failure) return ["unreadable"];
    throw error;
  }
}

function languageOf(name: string): Language | undefined {
  const flow = dialectNamed(name);
  if (flow) {
    return {
      vocabulary: () => flowVocabulary(flow),
      features: (source, files) => featuresOfFlows(source, flow, files),
    };
  }
  if (hydroDialectNamed(name)) {
    return {
      vocabulary: () => hydroVocabulary(name),
      features: (source, files) => featuresOfHydro(tokensOfFiles(source, files), name),
    };
  }
  switch (name) {
    case "rules":
      return {
        vocabulary: () => rulesVocabulary,
        features: (it) => featuresOfRules(parseRules(it)),
      };
    case "burn":
      return { vocabulary: () => burnVocabulary, features: (it) => featuresOfBurn(parseBurn(it)) };
    case "rust":
      return {
        vocabulary: () => rustVocabulary,
        features: (source, files) => featuresOfRust(tokensOfFiles(source, files)),
      };
  }
  return undefined;
}
