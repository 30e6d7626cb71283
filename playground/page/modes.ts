/** Colours each language's words. The colours themselves are in style.css. */
import { rust } from "@codemirror/lang-rust";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Language } from "../program.js";

/** The first pattern that matches names the token. */
function simpleMode(lineComment: string, patterns: Record<string, RegExp>): Extension {
  return StreamLanguage.define({
    languageData: { commentTokens: { line: lineComment } },
    token(stream) {
      const found = Object.entries(patterns).find(([, pattern]) => stream.match(pattern));
      if (!found && !stream.match(/^\w+/)) stream.next();
      return found?.[0] ?? null;
    },
  });
}

const burn = simpleMode("//", {
  comment: /^\/\/.*/,
  string: /^(["'`])(?:\\.|(?!\1).)*\1?/,
  keyword: /^(?:assert|break|continue|else|fn|for|if|in|return|while)\b/,
  number: /^(?:\d[\d_]*|true|false|none)\b/,
  typeName: /^(?:[iu](?:8|16|32|64)|bool|stream|SOURCES|SINKS)\b/,
  "variableName.function": /^\w+(?=\()/,
});

const rules = simpleMode("%", {
  comment: /^%.*/,
  string: /^"(?:\\.|[^"])*"?/,
  keyword: /^(?:[#@]\w+|not\b|:-)/,
  number: /^\d\w*/,
  typeName: /^[A-Z_]\w*/,
  "variableName.function": /^\w+(?=\()/,
});

const modes: Record<Language, Extension> = { rs: rust(), flow: rust(), burn, dl: rules };

const colours = HighlightStyle.define([
  { tag: tags.comment, class: "token-comment" },
  { tag: tags.keyword, class: "token-keyword" },
  { tag: [tags.string, tags.character], class: "token-string" },
  { tag: [tags.number, tags.bool], class: "token-number" },
  { tag: [tags.typeName, tags.namespace, tags.meta], class: "token-type" },
  { tag: [tags.function(tags.variableName), tags.macroName], class: "token-function" },
]);

export function modeOf(language: Language): Extension {
  return [modes[language], syntaxHighlighting(colours)];
}
