@lexer terminals

pattern -> "|":? singlePattern ("|" singlePattern {% child(1) %}):* {% ([, first, rest], span) =>
  rest.length === 0 ? first : { kind: "or", alternatives: [first, ...rest], span } %}

singlePattern -> plainPattern | rangePattern

plainPattern ->
    bindingPattern | structPattern
  | bindingPattern "@" singlePattern {% ([bound, , inner], span) => ({ ...bound, inner, span }) %}
  | "_" {% node("wildcard") %}
  | ".." {% node("rest") %}
  | signedLiteral {% node("value", "value") %}
  | pathExpression {% ([value], span, { first }) =>
      first.type !== "Self" && loneName(value.path) ? reject : { kind: "value", value, span } %}
  | referenceSign plainPattern {% node("reference", "mutable inner") %}
  | "(" ")" {% node("tuple", "", { items: [] }) %}
  | "(" pattern ")" {% ([, inner], span) =>
      inner.kind === "rest" ? { kind: "tuple", items: [inner], span } : inner %}
  | "(" pattern "," patterns ")"
      {% ([, first, , rest], span) => ({ kind: "tuple", items: [first, ...rest], span }) %}
  | "[" patterns "]" {% node("slice", "_ items") %}
  | path "(" patterns ")" {% node("tupleStruct", "path _ items") %}
  | path "!" macroBody {% macroNode("pattern") %}

bindingPattern -> "ref":? mutability %name {% ([ref, mutable, name], span) =>
  ({ ...binding(nameOf(name), mutable, span), nameSpan: name.span, byReference: !!ref }) %}

# The `mut` of `&mut x` belongs to the reference.
referenceSign -> ampersand {% notBefore(["mut"], () => false) %} | ampersand "mut" {% () => true %}

rangePattern ->
    limit ".." limit:? {% node("range", "start _ end", { inclusive: false }) %}
  | ".." limit {% node("range", "_ end", { inclusive: false }) %}
  | limit:? ("..=" | "...") limit {% node("range", "start _ end", { inclusive: true }) %}
limit -> signedLiteral | pathExpression

structPattern ->
    path "{" fieldPatterns "}" {% node("struct", "path _ fields", { rest: false }) %}
  | path "{" (attributedFieldPattern "," {% child(0) %}):* ".." "}"
      {% node("struct", "path _ fields", { rest: true }) %}
fieldPattern ->
    (name | position) ":" pattern {% ([name, , value], span) => ({ name, value, span }) %}
  | bindingPattern {% ([value], span) => ({ name: value.name, value, span }) %}
