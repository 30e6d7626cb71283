import { builtinModules } from "node:module";
import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** A folder of src/ imports only from those before it. */
const layers =
  "base parsing datalog world rust rust-lib flow hydro burn cargo oracle suite fuzz node cli".split(
    " ",
  );
const alsoBarred = { burn: ["rust", "rust-lib", "flow", "hydro"] };
/** Every other folder also runs in a browser. */
const mayUseNode = ["node", "cli"];

/** The same holds of the folders inside these. Files beside those folders may import them all. */
const phases = {
  rust: ["syntax", "macros", "names", "types", "runtime", "ir", "check", "exec"],
  node: ["io", "cargo", "runner", "engines"],
};

function importRules(layer, index) {
  const barred = [...layers.slice(index + 1), ...(alsoBarred[layer] ?? [])];
  const usesNode = mayUseNode.includes(layer);
  const patterns = barred.map((other) => ({
    regex: `^(\\.\\./)+${other}/`,
    message: `src/${layer} may not import from src/${other}.`,
  }));
  if (!usesNode) {
    const regex = `^(node:.*|${builtinModules.join("|")})$`;
    patterns.push({ regex, message: "Only src/node and src/cli may use Node's APIs." });
  }
  const ruleFor = (folders, ...further) => ({
    files: [`src/${folders}/*.ts`],
    ignores: ["**/*.test.ts"],
    rules: {
      "no-restricted-imports": ["error", { patterns: [...patterns, ...further] }],
      "no-restricted-globals": usesNode ? "off" : ["error", "process", "Buffer", "require"],
    },
  });
  // A phase may have folders of its own, from which one `../` does not leave it.
  const inside = (phases[layer] ?? []).flatMap((phase, i, all) =>
    [`${layer}/${phase}`, `${layer}/${phase}/*`].map((folders, depth) =>
      ruleFor(folders, {
        regex: `^(\\.\\./){${depth + 1},}(${layer}/)?((${all.slice(i + 1).join("|")})/|[\\w-]+\\.js$)`,
        message: `In src/${layer}, a folder imports only from those before it: ${all.join(", ")}.`,
      }),
    ),
  );
  return [ruleFor(`${layer}/**`), ...inside];
}

/** The playground uses the public API alone. Only its worker runs it: the page takes just types. */
function playgroundRule(files, ...further) {
  const patterns = [
    { regex: "/src/(?!index\\.js$).*\\.js$", message: "The playground uses only src/index.ts." },
    ...further,
  ];
  return { files, rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] } };
}

export default [
  { ignores: ["**/dist", "src/generated"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  { files: ["**/*.js", "**/*.cjs", "**/*.mjs"], languageOptions: { globals: globals.node } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  ...layers.flatMap(importRules),
  playgroundRule(["playground/**/*.ts"], {
    regex: "/src/index\\.js$",
    allowTypeImports: true,
    message: "Only playground/worker runs burn-ref.",
  }),
  playgroundRule(["playground/worker/*.ts"]),
];
