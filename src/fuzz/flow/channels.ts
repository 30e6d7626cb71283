/** The statements of `main` that make a flow's channels, and send on them. */
import { entryOf } from "./catalogue.js";
import { itemsOf, type FlowSketch, type Round, type Step } from "./sketch.js";
import { rustOfBatch } from "./spelling.js";

export function channelsOf(sketch: FlowSketch): string[] {
  const relays = sketch.steps.filter(({ feeds }) => feeds !== undefined);
  return [
    ...readersIn(sketch).flatMap((step) => declarationOf(step, sketch.rounds)),
    ...relays.map(({ id, feeds }) => `let relay${id} = send${feeds}.clone();`),
  ];
}

function declarationOf(step: Step, rounds: readonly Round[]): string[] {
  const { id, channel } = step;
  const declare = (made: string) => `let (send${id}, input${id}) = $crate::${made};`;
  if (!channel)
    return [declare(`util::unbounded_channel::<${carriesItems(step) ? "Item" : "()"}>()`)];
  const sizes = rounds.flatMap((round) => sentTo(step, round)).map((it) => itemsOf(it).length);
  const room = Math.max(1, ...sizes);
  if (channel === "unsync")
    return [declare(`util::unsync_channel::<Item>(std::num::NonZeroUsize::new(${room}))`)];
  return [
    declare(`tokio::sync::mpsc::channel::<Item>(${room})`),
    `let input${id} = $crate::tokio_stream::wrappers::ReceiverStream::new(input${id});`,
  ];
}

export function sendsIn(sketch: FlowSketch, round: number): string[] {
  return readersIn(sketch).flatMap((step) => {
    const sender = `send${step.id}`;
    const send = (item: string) => `${sender}.${step.channel ? "try_" : ""}send(${item}).unwrap();`;
    const sends = sentTo(step, sketch.rounds[round]).flatMap((batch) =>
      carriesItems(step)
        ? `for x in ${rustOfBatch(batch)} { ${send("x")} }`
        : batch.items.map(() => send("()")),
    );
    const last = sketch.rounds.findLastIndex((it) => sentTo(step, it).length > 0);
    return step.closes && round === Math.max(0, last) ? [...sends, `drop(${sender});`] : sends;
  });
}

function readersIn(sketch: FlowSketch): Step[] {
  return sketch.steps.filter((step) => entryOf(sketch, step).needs === "channel");
}

function sentTo({ id }: Step, { sends }: Round): Round["sends"] {
  return sends.filter(({ step, items, range }) => step === id && (range ?? items.length > 0));
}

/** The channel of any other operator carries signals. */
function carriesItems({ recipe }: Step): boolean {
  return recipe === "source_stream";
}
