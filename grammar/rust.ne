# Rust 2021 and 2024. The tree is that of src/rust/syntax/ast.ts.
#
# Attributes and the bodies of macros never reach this grammar, and `>>` reaches it as `>~` and `>`:
# see src/rust/syntax/terminals.ts. Where the rules allow two readings, an action rejects one.

@{%
import { END, reject, terminals } from "../parsing/token-grammar.js";
import {
  attributed, attributesOf, binding, callSegment, child, genericsOf, importsUnder, loneName,
  literalNode, macroCall, macroNode, node, pathOf, receiver, rootedImports, rootedPath, typeNamed,
  unsupported, unsupportedNode,
} from "../rust/syntax/build.js";
import { keyOf } from "../rust/syntax/hygiene.js";
import {
  assignments, notBefore, operators, runsPastBlock, swallowsBody,
} from "../rust/syntax/restrictions.js";
import { nameOf } from "../rust/syntax/terminals.js";

const text = ([terminal]) => terminal.text;
%}
@lexer terminals

@include "rust/lists.ne"
@include "rust/items.ne"
@include "rust/statements.ne"
@include "rust/expressions.ne"
@include "rust/patterns.ne"
@include "rust/types.ne"

name -> %name {% ([terminal]) => nameOf(terminal) %}
mutability -> "mut":? {% ([word]) => word !== undefined %}
macroBody -> %body | %bracedBody

# These may be the first half of a longer token.
openAngle -> "<" | "<~"
closeAngle -> ">" | ">~"
ampersand -> "&" | "&~"
bar -> "|" | "|~"

# What the standard macros and the library tables hold.

repeat -> expression ";" expression {% node("repeat", "item _ length") %}

matches -> expression "," pattern guard:? ",":?
  {% ([value, , pattern, guard]) => ({ value, pattern, guard }) %}

signature -> "async":? name genericParameters:? "(" entryParameters ")" returnType:? whereClause:?
  {% ([async, name, declared, , parameters, , result, clause]) =>
    ({ name, generics: genericsOf(declared, clause), parameters, result, async: !!async }) %}
entryParameter ->
    receiver
  | type {% ([type], span) => ({ pattern: { kind: "wildcard", span }, type, span }) %}

header -> implementedTrait:? type whereClause:?
  {% ([trait, self, clause]) => ({ trait, self, generics: genericsOf([], clause) }) %}
