"""Prints, as JSON, each mutant that mutmut's operators make of a Python file."""

import json
import sys

import libcst
from libcst.metadata import MetadataWrapper, PositionProvider
from mutmut.mutation.mutators import mutation_operators

with open(sys.argv[1], encoding="utf-8") as file:
    text = file.read()
wrapper = MetadataWrapper(libcst.parse_module(text))
module = wrapper.module
places = wrapper.resolve(PositionProvider)

mutants = []
for node, place in sorted(places.items(), key=lambda it: (it[1].start.line, it[1].start.column)):
    for kind, _, operator in mutation_operators:
        for mutated in operator(node) if isinstance(node, kind) else []:
            mutants.append(
                {
                    "line": text.splitlines()[place.start.line - 1],
                    "original": module.code_for_node(node),
                    "replacement": module.code_for_node(mutated),
                    "text": module.deep_replace(node, mutated).code,
                }
            )
json.dump(mutants, sys.stdout)
