import { evaluate } from "../../oracle/evaluate.js";

// This is no case of the suite, since the real derive needs `lattices` in the program's Cargo.toml.
const derived = `
use lattices::set_union::{SetUnion, SetUnionBTreeSet, SetUnionSingletonSet};
use lattices::{IsBot, IsTop, Lattice, LatticeFrom, Max, Merge, Min, WithBot};
use std::collections::BTreeSet;

#[derive(Clone, Debug, Default, Lattice)]
struct Seen<Keys> {
    keys: SetUnion<Keys>,
    epoch: Max<u8>,
}

fn main() {
    let mut all = Seen::<BTreeSet<char>>::default();
    let one = Seen { keys: SetUnionSingletonSet::new_from('a'), epoch: Max::new(2) };
    println!("{} {}", all.is_bot(), all.merge(one.clone()));
    println!("{all:?} {} {}", all == one, all.merge(one.clone()));
    let later = Seen { keys: SetUnionBTreeSet::<char>::default(), epoch: Max::new(3) };
    println!("{:?} {}", all.partial_cmp(&later), later > Seen::<BTreeSet<char>>::default());
    println!("{:?}", Seen::<BTreeSet<char>>::lattice_from(one));

    #[derive(Clone, Debug, Lattice)]
    struct Bounds(Min<u8>, Max<u8>);
    let wide = WithBot::new(Some(Bounds(Min::new(0), Max::new(255))));
    let narrow = WithBot::new(Some(Bounds(Min::new(4), Max::new(5))));
    println!("{} {} {}", wide.is_top(), narrow.is_top(), narrow < wide);

    #[derive(Debug, Merge)]
    struct Latest(Max<u8>);
    println!("{:?}", Merge::merge_owned(Latest(Max::new(1)), Latest(Max::new(4))));
}
`;

const run = (text, dialect) => evaluate({ name: "main.rs", text }, { dialect }).stdout;

test("a derived lattice goes field by field, as with lattices 0.7.0", () => {
  expect(run(derived, "dfir-0.16").split("\n")).toEqual([
    "true true",
    "Seen { keys: SetUnion({'a'}), epoch: Max(2) } true false",
    "None true",
    "Seen { keys: SetUnion({'a'}), epoch: Max(2) }",
    "true false true",
    "Latest(Max(4))",
    "",
  ]);
});
