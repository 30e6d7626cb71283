@lexer terminals

block -> "{" statements "}" {% ([, inside], span) => ({ ...inside, span }) %}

statements -> ";":* (statement ";":* {% child(0) %}):* result:?
  {% ([, statements, result], span) => ({ statements, result, span }) %}

result -> leadingExpression {% attributed %}

statement -> bareStatement
  {% ([statement], _, around) => ({ ...statement, attributes: attributesOf(around) }) %}

bareStatement ->
    item {% node("item", "item") %}
  | "let" pattern annotation:? ";" {% node("let", "_ pattern type") %}
  | "let" pattern annotation:? initializer ("else" block {% child(1) %}):? ";"
      {% node("let", "_ pattern type value otherwise") %}
  | leadingExpression ";" {% node("expression", "expression") %}
  | blockLike {% notBefore([";", ".", "?", "}", END],
      node("expression", "expression", { unterminated: true })) %}

annotation -> ":" type {% child(1) %}
initializer -> "=" expression {% child(1) %}

leadingExpression -> expression {% ([expression], _, { next }) =>
  [";", "}", END].includes(next.type) && runsPastBlock(expression) ? reject : expression %}

# The expressions that end in a brace, and need no semicolon to be a statement.

blockLike ->
    plainBlock | if | match
  | label block {% node("block", "label block", { unsafe: false }) %}
  | "unsafe" block {% node("block", "_ block", { unsafe: true }) %}
  | "const" block {% node("block", "_ block", { unsafe: false }) %}
  | label:? "loop" block {% node("loop", "label _ body") %}
  | label:? "while" condition block {% node("while", "label _ condition body") %}
  | label:? "for" pattern "in" subject block {% node("for", "label _ pattern _ iterable body") %}
  | path "!" %bracedBody {% macroNode("expression") %}

plainBlock -> block {% node("block", "block", { unsafe: false }) %}
label -> %lifetime ":" {% ([{ text, span }]) => keyOf(text, span) %}

if ->
    "if" condition block {% notBefore(["else"], node("if", "_ condition then")) %}
  | "if" condition block "else" (plainBlock | if) {% node("if", "_ condition then _ otherwise") %}

match -> "match" subject "{" closedArm:* arm:? "}" {% ([, scrutinee, , arms, last], span) =>
  ({ kind: "match", scrutinee, arms: last ? [...arms, last] : arms, span }) %}
arm -> armHead expression {% ([head, body], span) => ({ ...head, body, span }) %}
closedArm ->
    arm "," {% child(0) %}
  | armHead blockLike {% notBefore(["}"], ([head, body], span) => ({ ...head, body, span })) %}
armHead -> pattern guard:? "=>"
  {% ([pattern, guard], span, around) => attributed([{ pattern, guard }], span, around) %}
guard -> "if" (expression | letChain) {% child(1) %}

# What stands before the brace of a body.

@{%
const beforeBody = ([expression], _, { next }) =>
  next.type === "{" && swallowsBody(expression) ? reject : expression;
%}

subject -> expression {% beforeBody %}
condition -> subject | letChain {% beforeBody %}

letChain ->
    letTest
  | conjunction and letTest {% node("logical", "left operator right") %}
  | letChain and (letTest | comparison) {% node("logical", "left operator right") %}
letTest -> "let" pattern "=" comparison {% node("let", "_ pattern _ value") %}
