@lexer terminals

type ->
    plainType
  | objectKind bound "+" bounds
      {% ([kind, first, , rest], span) => ({ kind, bounds: [...first, ...rest], span }) %}

# A type with no `+` at its top.
plainType ->
    typePath
      {% ([path], span) => (loneName(path) === "self" ? reject : { kind: "path", path, span }) %}
  | ampersand %lifetime:? mutability plainType {% node("reference", "_ _ mutable target") %}
  | "*" ("const" | "mut") plainType {% node("pointer", "_ _ target") %}
  | "(" ")" {% node("tuple", "", { items: [] }) %}
  | "(" type ")" {% child(1) %}
  | "(" type "," types ")"
      {% ([, first, , rest], span) => ({ kind: "tuple", items: [first, ...rest], span }) %}
  | "[" type "]" {% node("slice", "_ item") %}
  | "[" type ";" expression "]" {% node("array", "_ item _ length") %}
  | binder:? "unsafe":? abi:? "fn" "(" pointerParameters ")" plainReturnType:?
      {% node("function", "_ _ _ _ _ parameters _ result") %}
  | objectKind bound {% ([kind, bounds], span) => ({ kind, bounds, span }) %}
  | "!" {% node("never") %}
  | "_" {% node("infer") %}
  | traitPath "!" macroBody {% macroNode("type") %}

objectKind -> ("impl" | "dyn") {% text %}
pointerParameter -> type | nameOrBlank ":" type {% child(2) %}
plainReturnType -> "->" plainType {% child(1) %}

# In a type, the `::` before generic arguments may be left out.

typePath ->
    traitPath
  | qualifier "::" typeSegments
      {% ([qualifier, , segments], span) => ({ qualifier, segments, span }) %}
traitPath -> "::":? typeSegments {% rootedPath %}
typeSegments -> (typeSegment "::" {% child(0) %}):* (typeSegment | callSegment)
  {% ([most, last]) => [...most, last] %}
typeSegment ->
    segmentName {% notBefore(["<", "<~"], ([name], span) => ({ name, args: [], span })) %}
  | segmentName "::":? genericArguments {% ([name, , args], span) => ({ name, args, span }) %}
callSegment -> name "::":? "(" types ")" plainReturnType:?
  {% ([name, , , items, , result], span) => callSegment(name, items, result, span) %}

genericArguments -> openAngle genericArgumentList closeAngle {% ([, all]) => all.flat() %}
genericArgument ->
    %lifetime {% ([{ text }], span) => ({ kind: "lifetime", name: text, span }) %}
  | type {% node("type", "type") %}
  | (signedLiteral | plainBlock) {% node("const", "value") %}
  | name genericArguments:? "=" type {% node("binding", "name _ _ type") %}
  | name genericArguments:? colonBounds {% node("constraint", "name _ bounds") %}

# Bounds and parameters. What the tree drops is an empty list here.

colonBounds -> ":" bounds {% child(1) %}
bounds -> (bound "+" {% child(0) %}):* bound:?
  {% ([most, last = []]) => [...most.flat(), ...last] %}
bound ->
    binder:? traitPath {% ([, path]) => [path] %}
  | "(" bound ")" {% child(1) %}
  | (%lifetime | "?" traitPath | "use" genericArguments) {% () => [] %}
binder -> "for" genericParameters

genericParameters -> "<" genericParameterList closeAngle {% ([, all]) => all.flat() %}
genericParameter ->
    %lifetime colonBounds:? {% () => [] %}
  | name colonBounds:? ("=" type {% child(1) %}):?
      {% ([name, bounds, type], span) => ({ name, bounds, default: type, span }) %}
  | "const" name annotation ("=" (signedLiteral | plainBlock | pathExpression) {% child(1) %}):?
      {% ([, name, constant, defaultValue], span) => ({ name, constant, defaultValue, span }) %}

whereClause -> "where" predicates {% ([, all]) => all.flat() %}
predicate ->
    %lifetime colonBounds {% () => [] %}
  | binder:? type colonBounds {% ([binder, type, bounds]) =>
      binder && type.kind === "function" ? reject : { type, bounds } %}
