# The inside of `dfir_syntax! { }`. The tree is that of src/flow/syntax.ts.
#
# The Rust in it arrives already parsed, as the `value` of %use, %generics and %arguments.

@{%
import { terminals } from "../parsing/token-grammar.js";

const second = (children) => children[1];
%}
@lexer terminals

statements -> statement:*

statement ->
    %use {% ([{ value }], span) => ({ kind: "use", item: value, span }) %}
  | pipeline ";" {% ([stages], span) => ({ kind: "pipeline", stages, span }) %}
  | name "=" pipeline ";"
      {% ([name, , stages], span) => ({ kind: "pipeline", name, stages, span }) %}
  | "loop" name:? "{" statements "}" ";"
      {% ([, , , statements], span) => ({ kind: "loop", statements, span }) %}

pipeline -> stage ("->" stage {% second %}):* {% ([first, rest]) => [first, ...rest] %}

# Ports go on a name or a group, never on an operator.
stage ->
    path %generics:? %arguments {% ([name, generics, { value }], span) =>
      ({ kind: "operator", name, generics: generics?.value ?? [], ...value, span }) %}
  | port:? name port:?
      {% ([input, name, output], span) => ({ kind: "name", input, name, output, span }) %}
  | port:? "(" pipeline ")" port:?
      {% ([input, , stages, , output], span) => ({ kind: "group", input, stages, output, span }) %}

port -> "[" (path | index) "]" {% second %}
index -> %integer {% ([{ value }], span) => ({ name: String(value), span }) %}

path -> name | path "::" name {% ([a, , b], span) => ({ name: `${a.name}::${b.name}`, span }) %}
name -> %name {% ([{ value }], span) => ({ name: value, span }) %}
