/** What spec/hydro/deployment.md and external.md call. */
import { Panic } from "../../base/errors.js";
import { tuple, type Compound } from "../../datalog/term.js";
import { codecOf } from "../../rust-lib/crates/codec.js";
import { functions, opaque, type Call, type Library } from "../../rust/library.js";
import { SocketAddr } from "../../rust-lib/net/address.js";
import { attempt } from "../../rust-lib/net/system.js";
import { asFuture } from "../../rust/runtime/future.js";
import { panic, Sequence, unit, unsupported } from "../../rust/runtime/value.js";
import type { Callable, Data, Value } from "../../rust/runtime/value.js";
import { isSome, payload } from "../../rust-lib/std/option.js";
import { Executor } from "../../rust-lib/tasks/executor.js";
import { schedulerOf } from "../../rust-lib/tasks/scheduler.js";
import { Port, type Channel, type Clock, type Plan } from "../plan/plan.js";
import { takeShortcuts } from "../plan/shortcuts.js";
import { DeployedFlow } from "../running/deployment.js";
import type { OpenPort } from "../running/open-port.js";
import { blueprintOf } from "../running/blueprint.js";
import { sizesOf } from "./running.js";

function newPort(requests: Channel, replies: Channel, presence: Data, socket: Data): Port {
  const [number, codec] = isSome(socket) ? (payload(socket) as Compound).args : [];
  return new Port({
    requests,
    replies,
    presence: isSome(presence) ? (payload(presence) as Channel) : undefined,
    socket: isSome(socket) ? { number: Number(number), codec: codecOf(codec) } : undefined,
  });
}

function sitesOf({ clocks }: Plan): Clock[] {
  return clocks.filter(({ isTick }) => !isTick);
}

function describeSites(plan: Plan, { machine }: Call): Sequence {
  const tagOf = ({ site }: Clock) =>
    site.tag.replaceAll(/\bcrate\b/g, () => machine.program.crateName);
  return new Sequence(sitesOf(plan).map((it) => tuple(it, it.site.kind, tagOf(it))));
}

function build(plan: Plan, sizes: Sequence, given: Sequence, { run }: Call): DeployedFlow {
  const names = [...given.items] as string[];
  const labels = new Map(sitesOf(plan).map(({ site }, i) => [site, names[i]]));
  takeShortcuts(plan);
  const blueprint = blueprintOf(plan, sizesOf(sizes), run);
  const homeless = blueprint.graphs.find(({ clock }) => !blueprint.sizes.has(clock.site));
  if (homeless) throw new Panic("this process has not been given a host", homeless.clock.span);
  return new DeployedFlow(blueprint, labels, run);
}

function readLines(flow: DeployedFlow, { site }: Clock, member: bigint, reader: Callable): void {
  const console =
    flow.consoles.get(site)?.[Number(member)] ?? panic("this location is not deployed");
  console.readers.push((stream, line) => reader(stream, line) === true);
}

function listen({ ports }: DeployedFlow): Data {
  return attempt(() => {
    for (const port of ports.values()) port.listen();
    return unit;
  });
}

function opened({ ports }: DeployedFlow, port: Port): OpenPort {
  return ports.get(port) ?? panic("this port belongs to another flow");
}

function addressOf(flow: DeployedFlow, port: Port): SocketAddr {
  const { listener } = opened(flow, port);
  return SocketAddr.of(listener?.local ?? unsupported("using a port that is not listening"));
}

export const deployingPrimitives: Library = [
  opaque("hydro_primitives::Port"),
  opaque("hydro_primitives::DeployedFlow"),
  functions("hydro_primitives", {
    "new_port<C>(Channel, Channel, Option<Channel>, Option<(u16, C)>) -> Port": newPort,
    "sites_of(Plan) -> Vec<(Clock, &str, &str)>": describeSites,
    "is_same_site(Clock, Clock) -> bool": (a: Clock, b: Clock) => a.site === b.site,
    "build_flow(Plan, Vec<(Clock, usize)>, Vec<String>) -> DeployedFlow": build,
    "open_ports(DeployedFlow) -> std::io::Result<()>": listen,
    "start_flow(DeployedFlow)": (flow: DeployedFlow) => flow.start(),
    "stop_flow(DeployedFlow)": (flow: DeployedFlow) => flow.stop(),
    "member_count(DeployedFlow, Clock) -> usize": ({ consoles }: DeployedFlow, { site }: Clock) =>
      BigInt(consoles.get(site)?.length ?? 0),
    "read_lines(DeployedFlow, Clock, usize, Box<dyn Fn(&str, String) -> bool>)": readLines,
    "address_of(DeployedFlow, Port) -> SocketAddr": addressOf,
    "connect_within<I, O>(DeployedFlow, Port) -> (Pin<Box<dyn Stream<Item = O>>>, Pin<Box<dyn Sink<I, Error = std::io::Error>>>)":
      (flow: DeployedFlow, port: Port) => tuple(...opened(flow, port).connectWithin()),
  }),
  functions("tokio_test", {
    "block_on<F>(F) -> F::Output where F: Future": (future: Value, { run }: Call) =>
      schedulerOf(run).drive(new Executor("runtime"), asFuture(future)),
  }),
];
