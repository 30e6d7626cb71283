/**
 * Calls that need a clock. The search fires a timer early at most twice, and lets one timeout expire
 * early. So in each of these at most that many can matter, and the set of outcomes is exact.
 */
import { op } from "./operator.js";

const period = "q!(std::time::Duration::from_millis($n * 10))";

const firstOf = (count: number) =>
  `scan(q!(|| 0u32), q!(|seen, it| { *seen += 1; (*seen <= ${count}).then_some(it) }))`;

const twoBeats = `${firstOf(2)}.enumerate().map(q!(|(i, _)| i as u32 + 7))`;
const timed = { needsClock: true, opens: 2.5 };

// They run on a process, because the members of a cluster would share the one early expiry.
// prettier-ignore
export const timerOperators = [
  op("Stream top first: source_interval -> unordered", `{
    let beats = $here.source_interval(${period}, $nondet);
    $a.merge_unordered(beats.${twoBeats})
}`, { ...timed, growth: 2 }),
  op("Stream top first: source_interval_delayed -> unordered", `{
    let beats = $here.source_interval_delayed(${period}, ${period}, $nondet);
    $a.merge_unordered(beats.${twoBeats})
}`, { ...timed, growth: 2 }),
  op("Stream top first ordered: sample_every", `$a.${firstOf(2)}.sample_every(${period}, $nondet).unique()`, { ...timed, opens: 5 }),
  op("Stream top first ordered: timeout", `{
    let (items, own) = ($a, $here.tick());
    let silence = items.clone().${firstOf(1)}.timeout(${period}, $nondet).snapshot(&own, $nondet);
    items.batch(&own, $nondet).filter_if(silence.is_some()).all_ticks()
}`, { ...timed, isOpen: true, opens: 4.5 }),
];
