# One statement of a rule program. spec/rules.md says what it means.
@preprocessor typescript
@{%
import { shown } from "../datalog/sugar/written.js";
import { contradiction } from "../datalog/syntax.js";
import { lexer } from "../datalog/tokens.js";

const nth = (n) => (parts) => parts[n];
const text = ([token]) => token.text;
const append = ([items, , item]) => [...items, item];
const compound = (name, args = []) => ({ kind: "compound", name, args });
const operation = (operator, ...args) => ({ kind: "operation", operator, args });
const binary = ([left, [operator], right]) => operation(operator.text, left, right);
const variable = ([token]) => ({ kind: "variable", name: token.text, span: token.span });
const pool = (options) => (options.length === 1 ? options[0] : { kind: "pool", options });
const applied = (name, lists) => pool(lists.map((args) => compound(name, args)));
const atom = (relation, args) => ({ kind: "atom", relation, pool: [args] });
const negated = ([nots, literal]) => ({ ...literal, nots });
const rule = (head, rest, ...more) => [{ kind: "rule", head, body: [...(rest?.[1] ?? []), ...more] }];
const declare = (kind, relations) => relations.map((relation) => ({ kind, relation }));
%}
@lexer lexer

statement -> clause "." {% id %}

clause ->
    head (":-" body:?):?          {% ([head, rest]) => rule(head, rest) %}
  | "#false":? ":-" body:?        {% ([, ...rest]) => rule(atom(contradiction, []), rest) %}
  | "#false"                      {% () => rule(atom(contradiction, [])) %}
  | "not" "not":? atom (":-" body:?):?
    {% ([, twice, denied, rest]) => rule(atom(contradiction, []), rest, { ...denied, nots: twice ? 1 : 2 }) %}
  | "#show" term (":" body:?):?   {% ([, term, rest]) => shown(term, rest) %}
  | "#show"                       {% () => [{ kind: "show", signatures: [] }] %}
  | "#const" name "=" term        {% ([, name, , value]) => [{ kind: "const", name, value }] %}
  | "#defined" relation "/" %integer  {% () => [] %}
  | "#program" "base"             {% () => [] %}
  | "#include" %string            {% ([, path]) => [{ kind: "include", path: path.value }] %}
  | "#bag" names                  {% ([, names]) => declare("bag", names) %}
  | "#keep" names                 {% ([, names]) => declare("keep", names) %}
  | "#lattice" name name          {% ([, relation, lattice]) => [{ kind: "lattice", relation, lattice }] %}

name -> %name {% text %}
names -> name | names "," name {% append %}
relation -> name {% id %} | "-" name {% ([, name]) => `-${name}` %}

head -> conclusion "@next":? {% ([head, next]) => (next ? { ...head, next: true } : head) %}

conclusion ->
    atom {% id %}
  | relation "(" (terms "," {% id %}):? name "<" term ">" ")"
    {% ([relation, , keys, aggregator, , item]) => ({ ...atom(relation, [...(keys ?? []), item]), aggregator }) %}

atom -> relation arguments:? {% ([relation, pool]) => ({ kind: "atom", relation, pool: pool ?? [[]] }) %}

# A condition takes every comma after it, so only `;` ends one.
body -> earlier (premise | conditional) {% ([earlier, [last]]) => [...earlier, last] %}
earlier ->
    null                           {% () => [] %}
  | earlier premise ("," | ";")    {% ([earlier, last]) => [...earlier, last] %}
  | earlier conditional ";"        {% ([earlier, last]) => [...earlier, last] %}
premise -> literal {% id %} | nots aggregate {% negated %}
conditional -> literal ":" condition:?
  {% ([literal, , condition]) => ({ kind: "conditional", literal, condition: condition ?? [] }) %}
condition -> premise | condition "," premise {% append %}

nots -> null {% () => 0 %} | "not" {% () => 1 %} | "not" "not" {% () => 2 %}
literal -> nots plain {% negated %}
plain ->
    atom view:?            {% ([atom, view]) => (view ? { ...atom, view } : atom) %}
  | chain                  {% id %}
  | ("#true" | "#false")   {% ([[token]]) => ({ kind: "truth", holds: token.text === "#true" }) %}

chain ->
    term comparator term   {% ([left, it, right]) => ({ kind: "chain", terms: [left, right], comparators: [it] }) %}
  | chain comparator term
    {% ([{ terms, comparators }, it, term]) => ({ kind: "chain", terms: [...terms, term], comparators: [...comparators, it] }) %}

view -> ("@all" | "@new" | "@old") {% ([[token]]) => token.text.slice(1) %}

comparator ->
    ("=" | "==")               {% () => "=" %}
  | ("!=" | "<>")              {% () => "!=" %}
  | ("<" | "<=" | ">" | ">=")  {% ([[token]]) => token.text %}

aggregate -> before:? collection after:?
  {% ([before, it, after]) => ({ kind: "aggregate", ...it, before: before ?? undefined, after: after ?? undefined }) %}

collection ->
    ("#count" | "#sum" | "#sum+" | "#min" | "#max") "{" elements:? "}"
    {% ([[name], , elements]) => ({ name: name.text, elements: elements ?? [] }) %}
  | "{" counted:? "}" {% ([, elements]) => ({ name: "#count", elements: elements ?? [] }) %}

before -> term comparator:? {% ([bound, comparator]) => ({ comparator: comparator ?? "<=", bound }) %}
after -> comparator:? term {% ([comparator, bound]) => ({ comparator: comparator ?? "<=", bound }) %}
elements -> element | elements ";" element {% append %}
element ->
    terms                    {% ([terms]) => ({ terms, condition: [] }) %}
  | terms:? ":" condition:?  {% ([terms, , condition]) => ({ terms: terms ?? [], condition: condition ?? [] }) %}
counted -> countable | counted ";" countable {% append %}
countable -> conditional {% id %} | literal {% ([literal]) => ({ kind: "conditional", literal, condition: [] }) %}

arguments -> "(" pool ")" {% nth(1) %}
pool -> list | pool ";" list {% append %}
list -> terms {% id %} | null {% () => [] %}
terms -> term | terms "," term {% append %}

tuples -> tuple | tuples ";" tuple {% append %}
tuple ->
    term               {% id %}
  | ",":?              {% () => compound("") %}
  | terms "," term:?   {% ([items, , last]) => compound("", last ? [...items, last] : items) %}
options -> term | options ";" term {% append %}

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
  | ("#inf" | "#infimum")         {% () => compound("#inf") %}
  | ("#sup" | "#supremum")        {% () => compound("#sup") %}
  | name arguments:?              {% ([name, lists]) => applied(name, lists ?? [[]]) %}
  | %variable arguments           {% ([name, lists]) => applied(name.text, lists) %}
  | "|" options "|"               {% ([, options]) => operation("abs", pool(options)) %}
  | "(" tuples ")"                {% ([, options]) => pool(options) %}
