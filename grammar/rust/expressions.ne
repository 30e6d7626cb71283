@lexer terminals

@{%
const logical = node("logical", "left operator right");
const arithmetic = node("arithmetic", "left operator right");

/** A closure or a jump takes all that follows it: `|x| x + 1` is no sum. */
const trailing = (action) => notBefore([...operators, ...assignments], action);
%}

# From the loosest operator to the tightest.

expression -> range | range assignment expression {% node("assign", "target operator value") %}
range ->
    disjunction
  | disjunction ".." disjunction:? {% node("range", "start _ end", { inclusive: false }) %}
  | disjunction "..=" disjunction {% node("range", "start _ end", { inclusive: true }) %}
disjunction -> conjunction | disjunction or conjunction {% logical %}
conjunction -> comparison | conjunction and comparison {% logical %}
comparison -> bitOr | bitOr comparer bitOr {% node("comparison", "left operator right") %}
bitOr -> bitXor | bitOr ("|" {% text %}) bitXor {% arithmetic %}
bitXor -> bitAnd | bitXor ("^" {% text %}) bitAnd {% arithmetic %}
bitAnd -> shift | bitAnd ("&" {% text %}) shift {% arithmetic %}
shift -> sum | shift shifter sum {% arithmetic %}
sum -> product | sum adder product {% arithmetic %}
product -> cast | product multiplier cast {% arithmetic %}
cast -> unary | cast "as" plainType {% node("cast", "operand _ type") %}

assignment ->
    "=" {% () => undefined %}
  | ("+=" | "-=" | "*=" | "/=" | "%=" | "^=" | "&=" | "|=" | "<<=" | ">~" ">~" "=" {% child(0) %})
      {% ([operator]) => operator.text.slice(0, -1) %}
or -> "|~" "|" {% text %}
and -> "&~" "&" {% text %}
comparer -> ("==" | "!=" | "<" | "<=" | ">") {% text %} | ">~" "=" {% text %}
shifter -> "<~" "<" {% text %} | ">~" ">" {% text %}
adder -> ("+" | "-") {% text %}
multiplier -> ("*" | "/" | "%") {% text %}
prefix -> ("-" | "!" | "*") {% text %}

unary ->
    postfix | closure | jump
  | prefix unary {% node("unary", "operator operand") %}
  | ampersand mutability unary {% node("borrow", "_ mutable operand") %}
  | ampersand "raw" ("const" | "mut") unary {% unsupportedNode("raw borrows") %}
  | ".." disjunction:? {% notBefore(operators, node("range", "_ end", { inclusive: false })) %}
  | "..=" disjunction {% notBefore(operators, node("range", "_ end", { inclusive: true })) %}

closure ->
    closureHead expression {% trailing(([head, body], span) => ({ ...head, body, span })) %}
  | closureHead "->" plainType plainBlock
      {% ([head, , result, body], span) => ({ ...head, result, body, span }) %}
closureHead -> binder:? "async":? "move":? bar closureParameters bar
  {% ([, async, move, , parameters]) =>
    ({ kind: "closure", async: !!async, move: !!move, parameters }) %}
closureParameter -> singlePattern annotation:? {% ([pattern, type]) => ({ pattern, type }) %}

jump ->
    "return" expression:? {% trailing(node("return", "_ value")) %}
  | "break" target:? expression:? {% trailing(node("break", "_ label value")) %}
  | "continue" target:? {% node("continue", "_ label") %}
target -> %lifetime {% ([{ text }], span) => ({ name: text, span }) %}

postfix ->
    operand
  | postfix "." name {% notBefore(["("], node("field", "base _ name")) %}
  | postfix "." position {% node("field", "base _ name") %}
  | postfix "." segment arguments {% node("method", "receiver _ method args") %}
  | postfix "." "await" {% node("await", "operand") %}
  | postfix "?" {% node("try", "operand") %}
  | postfix arguments {% node("call", "callee args") %}
  | postfix "[" expression "]" {% node("index", "base _ index") %}
arguments -> "(" expressions ")" {% child(1) %}
position -> %literal {% ([{ text }]) => (/^\d+$/.test(text) ? text : reject) %}

operand ->
    literal | pathExpression | blockLike | structLiteral
  | "_" {% node("underscore") %}
  | "(" ")" {% node("tuple", "", { items: [] }) %}
  | "(" expression ")" {% node("parenthesized", "_ inner") %}
  | "(" expression "," expressions ")"
      {% ([, first, , rest], span) => ({ kind: "tuple", items: [first, ...rest], span }) %}
  | "[" expressions "]" {% node("array", "_ items") %}
  | "[" expression ";" expression "]" {% node("repeat", "_ item _ length") %}
  | "async" "move":? block
      {% ([, move, block], span) => ({ kind: "async", move: !!move, block, span }) %}
  | path "!" %body {% macroNode("expression") %}

literal ->
    %literal {% literalNode %}
  | "true" {% node("literal", "", { literal: { kind: "boolean", value: true } }) %}
  | "false" {% node("literal", "", { literal: { kind: "boolean", value: false } }) %}
signedLiteral -> literal | "-" literal {% node("unary", "_ operand", { operator: "-" }) %}

structLiteral ->
    path "{" fieldValues "}" {% node("struct", "path _ fields") %}
  | path "{" (attributedFieldValue "," {% child(0) %}):* base "}" {% node("struct", "path _ fields base") %}
fieldValue ->
    (name | position) ":" expression {% ([name, , value], span) => ({ name, value, span }) %}
  | name {% ([name], span) =>
      ({ name, value: { kind: "path", path: pathOf(name, span), span }, span }) %}
base -> ".." expression {% child(1) %} | ".." {% node("underscore") %}

# In an expression or a pattern, generic arguments follow `::`.

pathExpression -> path {% node("path", "path") %}
path ->
    "::":? segments {% rootedPath %}
  | qualifier "::" segments {% ([qualifier, , segments], span) => ({ qualifier, segments, span }) %}
segments ->
    segment {% ([segment]) => [segment] %}
  | segments "::" segment {% ([most, , last]) => [...most, last] %}
segment ->
    segmentName {% ([name], span) => ({ name, args: [], span }) %}
  | segmentName "::" genericArguments {% ([name, , args], span) => ({ name, args, span }) %}
segmentName -> name | ("self" | "Self" | "super" | "crate") {% text %}
qualifier -> openAngle type ("as" traitPath {% child(1) %}):? closeAngle
  {% ([, self, trait]) => ({ self, trait }) %}
