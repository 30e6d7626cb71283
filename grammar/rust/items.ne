@lexer terminals

file -> member:*
members -> "{" member:* "}" {% child(1) %}

# In a block, a macro call is an expression.
member ->
    item
  | itemMacro {% ([call], span, around) =>
      ({ kind: "macro", call, attributes: attributesOf(around), public: false, span }) %}
itemMacro ->
    path "!" %body ";" {% ([path, , body], span) => macroCall(path, body, span) %}
  | path "!" %bracedBody {% ([path, , body], span) => macroCall(path, body, span) %}

item -> visibility:? declaration {% ([visible, declaration], span, around) =>
  ({ ...declaration, attributes: attributesOf(around), public: visible ?? false, span }) %}

visibility ->
    "pub" {% () => true %}
  | "pub" "(" ("crate" | "super") ")" {% ([, , word]) => [word.text] %}
  | "pub" "(" "in" path ")" {% ([, , , { segments }]) => segments.map(({ name }) => name) %}
  | "pub" "(" "self" ")" {% () => false %}

declaration ->
    function | struct | enum | alias | constant | trait | impl | module | use | macroRules
  | "unsafe":? abi %bracedBody
    {% ([, , { group }]) => ({ kind: "unread", what: "`extern` blocks", tokens: group.tokens }) %}
  | "union" name genericParameters:? whereClause:? "{" unionField:* "}"
    {% ([, name]) => ({ kind: "unread", what: "unions", name, tokens: [] }) %}
unionField -> visibility:? name annotation ",":?

# Functions

function -> qualifiers "fn" name genericParameters:? parameters returnType:? whereClause:? body
  {% ([async, , name, declared, parameters, result, clause, body]) => {
    const generics = genericsOf(declared, clause);
    return { kind: "function", name, generics, parameters, result, async, body };
  } %}
qualifiers -> "const":? "async":? "unsafe":? abi:? {% ([, async]) => async !== undefined %}
abi -> "extern" %literal:?
returnType -> "->" type {% child(1) %}
body -> block | ";" {% () => undefined %}

parameters -> "(" parameterList ")" {% child(1) %}
parameter ->
    receiver
  | singlePattern ":" type {% ([pattern, , type], span) => ({ pattern, type, span }) %}
receiver ->
    mutability "self" annotation:?
      {% ([mutable, self, type], span) =>
        receiver(self, mutable, type ?? typeNamed("Self", span), span) %}
  | "&" %lifetime:? mutability "self" {% ([, , mutable, self], span) => {
      const target = typeNamed("Self", span);
      return receiver(self, false, { kind: "reference", mutable, target, span }, span);
    } %}

# Structs and enums

struct ->
    "struct" name genericParameters:? whereClause:? namedFields
      {% ([, name, declared, clause, fields]) =>
        ({ kind: "struct", name, generics: genericsOf(declared, clause), ...fields }) %}
  | "struct" name genericParameters:? (tupleFields | noFields) whereClause:? ";"
      {% ([, name, declared, fields, clause]) =>
        ({ kind: "struct", name, generics: genericsOf(declared, clause), ...fields }) %}

noFields -> null {% () => ({ shape: "unit", fields: [] }) %}
namedFields -> "{" namedFieldList "}" {% ([, fields]) => ({ shape: "named", fields }) %}
namedField -> visibility:? name ":" type {% ([visible, name, , value], span, around) =>
  ({ name, value, public: visible ?? false, attributes: attributesOf(around), span }) %}
tupleFields -> "(" tupleFieldList ")" {% ([, fields]) =>
  ({ shape: "tuple", fields: fields.map((field, i) => ({ ...field, name: String(i) })) }) %}
tupleField -> visibility:? type {% ([visible, value], span, around) =>
  ({ value, public: visible ?? false, attributes: attributesOf(around), span }) %}

enum -> "enum" name genericParameters:? whereClause:? "{" variants "}"
  {% ([, name, declared, clause, , variants]) =>
    ({ kind: "enum", name, generics: genericsOf(declared, clause), variants }) %}
# A variant has no visibility, but rustc says so only if `cfg` keeps it.
variant -> visibility:? name (namedFields | tupleFields | noFields) initializer:?
  {% ([, name, fields, discriminant], span, around) =>
    ({ name, ...fields, discriminant, attributes: attributesOf(around), span }) %}

# Aliases, constants, traits and impls

alias -> "type" name genericParameters:? colonBounds:? whereClause:? ("=" type whereClause:?):? ";"
  {% ([, name, declared, bounds = [], before, [, type, after] = []]) =>
    ({ kind: "alias", name, generics: genericsOf(declared, before ?? after), bounds, type }) %}

constant ->
    "const" nameOrBlank annotation initializer:? ";" {% node("const", "_ name type value") %}
  | "static" mutability name annotation initializer:? ";"
      {% node("static", "_ _ name type value") %}
nameOrBlank -> name | "_" {% text %}

trait -> "unsafe":? "trait" name genericParameters:? colonBounds:? whereClause:? members
  {% ([, , name, declared, supertraits = [], clause, items]) =>
    ({ kind: "trait", name, generics: genericsOf(declared, clause), supertraits, items }) %}

# A `<` after `impl` opens its parameters, never a qualified path.
impl -> "unsafe":? implParameters implementedTrait:? type whereClause:? members
  {% ([, declared, trait, self, clause, items]) =>
    ({ kind: "impl", generics: genericsOf(declared, clause), trait, self, items }) %}
implParameters ->
    "impl" {% notBefore(["<"], () => []) %}
  | "impl" genericParameters {% child(1) %}
implementedTrait ->
    traitPath "for" {% child(0) %}
  | "!" traitPath "for" {% unsupported("negative impls") %}

# Modules, imports and macros

module ->
    "mod" name ";" {% node("module", "_ name") %}
  | "mod" name members {% node("module", "_ name items") %}

use ->
    "use" rootedTree ";" {% node("use", "_ imports") %}
  | "extern" "crate" useLeaf ";" {% node("use", "_ _ imports") %}
rootedTree -> "::":? useTree {% rootedImports %}
useTree -> (segmentName "::" {% child(0) %}):* (useLeaf | useGlob | useGroup)
  {% ([prefix, leaves]) => importsUnder(prefix, leaves) %}
useLeaf -> segmentName ("as" nameOrBlank {% child(1) %}):?
  {% ([name, alias], span) => [{ path: [name], name: alias ?? name, span }] %}
useGlob -> "*" {% (_, span) => [{ path: [], name: "*", span }] %}
useGroup -> "{" rootedTrees "}" {% ([, trees]) => trees.flat() %}

macroRules -> "macro_rules" "!" name (%body ";" {% child(0) %} | %bracedBody)
  {% ([, , name, body]) => ({ kind: "macroRules", name, tokens: body.group.tokens }) %}
