# Burn. The tree is that of src/burn/syntax/ast.ts.

@{%
import { terminals } from "../parsing/token-grammar.js";

const second = (children) => children[1];
const list = ([first, rest]) => [first, ...rest];
const keyword = ([{ type }], span) => ({ kind: type, span });
const binary = ([left, { type }, right], span) =>
  ({ kind: "binary", operator: type, left, right, span });
%}
@lexer terminals

program -> function:*

function -> test:? "fn" name parameters outputs:? block
  {% ([test, , name, parameters, outputs, body]) =>
    ({ isTest: test !== undefined, name, parameters, outputs: outputs ?? [], body }) %}

test -> "#[test]"
outputs -> "->":? parameters {% second %}

parameters ->
    "(" ")" {% () => [] %}
  | "(" parameterList ",":? ")" {% second %}
parameterList -> parameter ("," parameter {% second %}):* {% list %}
parameter -> name type {% ([name, type]) => ({ name, type }) %}

type -> name ("<" type ">" {% second %}):? {% ([name, item]) => ({ name, item }) %}

# Statements

block -> "{" statement:* return:? "}"
  {% ([, statements, last]) => (last ? [...statements, last] : statements) %}

statement ->
    simple ";" {% ([statement]) => statement %}
  | block {% ([body], span) => ({ kind: "block", body, span }) %}
  | if
  | "while" expression block
      {% ([, condition, body], span) => ({ kind: "while", condition, body, span }) %}
  | "for" binder "in" expression block
      {% ([, variable, , stream, body], span) => ({ kind: "for", variable, stream, body, span }) %}

simple ->
    binders ":=" expressions
      {% ([names, , values], span) => ({ kind: "declare", names, values, span }) %}
  | binders "=" expressions
      {% ([names, , values], span) => ({ kind: "assign", names, values, span }) %}
  | expression {% ([value], span) => ({ kind: "expression", value, span }) %}
  | "assert" expression {% ([, condition], span) => ({ kind: "assert", condition, span }) %}
  | "break" {% keyword %}
  | "continue" {% keyword %}
  | return

return -> "return" expressions:?
  {% ([, values], span) => ({ kind: "return", values: values ?? [], span }) %}

if -> "if" expression block else:? {% ([, condition, then, otherwise], span) =>
  ({ kind: "if", condition, then, otherwise, span }) %}
else -> "else" block {% second %} | "else" if {% ([, statement]) => [statement] %}

binders -> binder ("," binder {% second %}):* {% list %}
binder -> name | "_" {% (_, span) => ({ text: "_", span }) %}

# Expressions, from the loosest to the tightest

expressions -> expression ("," expression {% second %}):* {% list %}

expression -> conjunction | expression "||" conjunction {% binary %}
conjunction -> equality | conjunction "&&" equality {% binary %}
equality -> order | equality ("==" | "!=") order {% binary %}
order -> arrow | order ("<" | ">" | "<=" | ">=") arrow {% binary %}
arrow -> sum | arrow "->" sum {% ([left, , right], span) => ({ kind: "arrow", left, right, span }) %}
sum -> product | sum ("+" | "-") product {% binary %}
product -> unary | product ("*" | "/" | "%") unary {% binary %}

unary ->
    postfix
  | "!" unary {% ([, operand], span) => ({ kind: "not", operand, span }) %}
  | "-" unary {% ([, operand], span) => ({ kind: "negate", operand, span }) %}

postfix ->
    primary
  | postfix "." name arguments
      {% ([receiver, , name, args], span) => ({ kind: "method", receiver, name, args, span }) %}

primary ->
    %literal {% ([{ literal }], span) => ({ ...literal, span }) %}
  | "_" {% (_, span) => ({ kind: "placeholder", span }) %}
  | name {% ([name], span) => ({ kind: "variable", name, span }) %}
  | path arguments {% ([name, args], span) => ({ kind: "call", name, args, span }) %}
  | "(" expressions ",":? ")"
      {% ([, items], span) => (items.length === 1 ? items[0] : { kind: "tuple", items, span }) %}

arguments ->
    "(" ")" {% () => [] %}
  | "(" expressions ",":? ")" {% second %}

path -> name | name "::" name {% ([a, , b], span) => ({ text: `${a.text}::${b.text}`, span }) %}
name -> %name {% ([{ text }], span) => ({ text, span }) %}
