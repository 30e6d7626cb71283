// The form of spec/dialects.toml, which explains the keys.
import type { Schema } from "@cfworker/json-schema";

type Keys = Record<string, Schema>;

const text: Schema = { type: "string" };
const flag: Schema = { type: "boolean" };
const listOf = (items: Schema): Schema => ({ type: "array", items });
const mapOf = (value: Schema): Schema => ({ type: "object", additionalProperties: value });

function table(required: Keys, optional: Keys = {}): Schema {
  const properties = { ...required, ...optional };
  const propertyNames = { enum: Object.keys(properties) };
  return { type: "object", properties, propertyNames, required: Object.keys(required) };
}

const name: Schema = { type: "string", pattern: "^[a-z][a-z-]*-\\d+\\.\\d+$" };
const versions = mapOf(text);
const engine = { crate: text, release: text, edition: text };
const building = { pins: mapOf(text), unavailable: text };

const flags = table(
  {
    flowType: text,
    macros: { ...listOf(text), minItems: 1 },
    persistence: { enum: ["tick", "static"] },
    cyclesWithinTick: flag,
    loops: flag,
    refusesUnusedPorts: flag,
    delay: text,
    sharedCaptures: flag,
    asyncTicks: flag,
    tickInstants: flag,
    bookLibrary: flag,
    pullModule: text,
    fusedByNew: flag,
    unsupported: listOf(text),
  },
  {
    formerCrate: text,
    handoffs: flag,
    rescheduled: table({ always: listOf(text), ifKept: listOf(text) }),
  },
);

const flow = table({
  name,
  versions,
  engine: table(
    { ...engine, macroCrate: text, languageCrate: text },
    { ...building, macroRelease: text },
  ),
  flags,
});

const hydro = table({
  name,
  versions,
  engine: table(engine, building),
  flow: name,
  generated: flag,
});

const when: Schema = { type: "string", pattern: "^(\\d=)?'(tick|static|mutable)$" };

const mistake = table({ operator: text, runsAs: text });

const deviation = table(
  { id: text, dialects: listOf(name) },
  {
    shapes: listOf(table({ operators: listOf(text) }, { when, place: text })),
    symptom: table({}, { error: text, imitation: text, extra: text, endless: text }),
    costly: flag,
    mistake,
    lingers: listOf(mistake),
  },
);

export const dialectsSchema = table({
  assumed: table({ flow: listOf(name), hydro: listOf(name) }),
  flow: listOf(flow),
  hydro: listOf(hydro),
  deviation: listOf(deviation),
});
