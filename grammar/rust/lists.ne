@lexer terminals

# Any number of X between commas, and perhaps a comma after the last.
Commas[X] -> ($X "," {% child(0) %}):* $X:?
  {% ([most, last]) => (last === undefined ? most : [...most, last]) %}

# A nearley macro is known only in its own file, so every such list is named here.
closureParameters -> Commas[closureParameter]
entryParameters -> Commas[entryParameter]
expressions -> Commas[expression]
fieldPatterns -> Commas[attributedFieldPattern]
fieldValues -> Commas[attributedFieldValue]
genericArgumentList -> Commas[genericArgument]
genericParameterList -> Commas[genericParameter]
namedFieldList -> Commas[namedField]
parameterList -> Commas[attributedParameter]
patterns -> Commas[pattern]
pointerParameters -> Commas[pointerParameter]
predicates -> Commas[predicate]
rootedTrees -> Commas[rootedTree]
tupleFieldList -> Commas[tupleField]
types -> Commas[type]
variants -> Commas[variant]

attributedFieldPattern -> fieldPattern {% attributed %}
attributedFieldValue -> fieldValue {% attributed %}
attributedParameter -> parameter {% attributed %}
