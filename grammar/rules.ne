# One statement of a rule program. spec/rules.md says what it means.
@preprocessor typescript
@{%
import { lexer } from "../datalog/tokens.js";

const nth = (n) => (parts) => parts[n];
const text = ([token]) => token.text;
const append = ([items, , item]) => [...items, item];
const compound = (name, args = []) => ({ kind: "compound", name, args });
const operation = (operator, ...args) => ({ kind: "operation", operator, args });
const binary = ([left, [operator], right]) => operation(operator.text, left, right);
const variable = ([token]) => ({ kind: "variable", name: token.text, span: token.span });
const declare = (kind, relations) => relations.map((relation) => ({ kind, relation }));
%}
@lexer lexer

statement -> clause "." {% id %}

clause ->
    head                          {% ([head]) => [{ kind: "rule", head, body: [] }] %}
  | head ":-" body:?              {% ([head, , body]) => [{ kind: "rule", head, body: body ?? [] }] %}
  | "#const" name "=" term        {% ([, name, , value]) => [{ kind: "const", name, value }] %}
  | "#show"                       {% () => [{ kind: "show", signatures: [] }] %}
  | "#show" signature             {% ([, signature]) => [{ kind: "show", signatures: [signature] }] %}
  | "#defined" signature          {% () => [] %}
  | "#bag" names                  {% ([, names]) => declare("bag", names) %}
  | "#keep" names                 {% ([, names]) => declare("keep", names) %}
  | "#lattice" name name          {% ([, relation, lattice]) => [{ kind: "lattice", relation, lattice }] %}

name -> %name {% text %}
names -> name | names "," name {% append %}
signature -> name "/" %integer {% ([name, , arity]) => `${name}/${arity.text}` %}

head -> conclusion "@next":? {% ([head, next]) => (next ? { ...head, next: true } : head) %}

conclusion ->
    atom {% id %}
  | name "(" (terms "," {% id %}):? name "<" term ">" ")"
    {% ([relation, , keys, aggregator, , item]) => ({ relation, args: [...(keys ?? []), item], aggregator }) %}

atom -> name arguments:? {% ([relation, args]) => ({ relation, args: args ?? [] }) %}

body -> premise | body ("," | ";") premise {% append %}
premise -> literal {% id %} | aggregate {% id %}

literal ->
    "not":? atom view:?
    {% ([not, atom, view]) => ({ kind: "atom", ...atom, negated: not !== null, view: view ?? undefined }) %}
  | term comparator term
    {% ([left, comparator, right]) => ({ kind: "comparison", left, comparator, right }) %}

view -> ("@all" | "@new" | "@old") {% ([[token]]) => token.text.slice(1) %}

comparator ->
    ("=" | "==")               {% () => "=" %}
  | ("!=" | "<>")              {% () => "!=" %}
  | ("<" | "<=" | ">" | ">=")  {% ([[token]]) => token.text %}

aggregate -> before:? ("#count" | "#sum" | "#min" | "#max") "{" elements:? "}" after:?
  {% ([before, [name], , elements, , after]) => ({
    kind: "aggregate",
    name: name.text,
    elements: elements ?? [],
    before: before ?? undefined,
    after: after ?? undefined,
  }) %}

before -> term comparator {% ([bound, comparator]) => ({ comparator, bound }) %}
after -> comparator term {% ([comparator, bound]) => ({ comparator, bound }) %}
elements -> element | elements ";" element {% append %}
element ->
    terms                    {% ([terms]) => ({ terms, condition: [] }) %}
  | terms:? ":" condition:?  {% ([terms, , condition]) => ({ terms: terms ?? [], condition: condition ?? [] }) %}
condition -> literal | condition "," literal {% append %}

arguments -> "(" terms:? ")" {% ([, terms]) => terms ?? [] %}
terms -> term | terms "," term {% append %}

# From the loosest operator to the tightest.
term    -> xor {% id %}     | term ("..") xor                 {% binary %}
xor     -> or {% id %}      | xor ("^") or                    {% binary %}
or      -> and {% id %}     | or ("?") and                    {% binary %}
and     -> sum {% id %}     | and ("&") sum                   {% binary %}
sum     -> product {% id %} | sum ("+" | "-") product         {% binary %}
product -> power {% id %}   | product ("*" | "/" | %rest) power {% binary %}
power   -> unary {% id %}   | unary ("**") power              {% binary %}

unary ->
    primary    {% id %}
  | "-" unary  {% ([, operand]) => operation("negate", operand) %}
  | "~" unary  {% ([, operand]) => operation("~", operand) %}

primary ->
    %integer                      {% ([token]) => ({ kind: "integer", digits: token.text }) %}
  | %string                       {% ([token]) => ({ kind: "string", value: token.value }) %}
  | %variable                     {% variable %}
  | "_"                           {% variable %}
  | ("#inf" | "#sup")             {% ([[token]]) => compound(token.text) %}
  | name arguments:?              {% ([name, args]) => compound(name, args ?? []) %}
  | %variable arguments           {% ([name, args]) => compound(name.text, args) %}
  | "|" term "|"                  {% ([, operand]) => operation("abs", operand) %}
  | "(" term ")"                  {% nth(1) %}
  | "(" ",":? ")"                 {% () => compound("") %}
  | "(" terms "," term:? ")"      {% ([, items, , last]) => compound("", last ? [...items, last] : items) %}
