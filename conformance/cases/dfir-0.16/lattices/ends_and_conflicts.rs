use dfir_rs::lattices::set_union::{SetUnionBTreeSet, SetUnionSingletonSet};
use dfir_rs::lattices::{Conflict, DeepReveal, IsBot, IsTop, LatticeFrom, Max, Merge};
use dfir_rs::lattices::{NaiveLatticeOrd, Point, VecUnion, WithBot, WithTop};

fn main() {
    let mut low = WithBot::<SetUnionBTreeSet<u8>>::default();
    let hollow = WithBot::new(Some(SetUnionBTreeSet::<u8>::default()));
    println!("{} {} {:?}", low == hollow, hollow.is_bot(), low.partial_cmp(&hollow));
    println!("{} {low:?}", low.merge(hollow.clone()));
    println!("{} {low:?}", low.merge(WithBot::new(Some(SetUnionSingletonSet::new_from(4u8)))));
    low.as_reveal_mut().unwrap().as_reveal_mut().insert(5);
    println!("{} {:?} {:?}", low > hollow, low.naive_cmp(&hollow), low.clone().deep_reveal());

    let mut high = WithTop::<Max<u8>>::default();
    println!("{high:?} {} {}", high.is_bot(), high.is_top());
    println!("{} {}", high.merge(WithTop::<Max<u8>>::new_from(Max::new(255))), high.is_top());
    let top = WithTop::<Max<u8>>::new(None);
    println!("{} {} {:?}", high < top, high.merge(top), high.into_reveal());

    let mut vote = Conflict::<&str>::new_from("yes");
    let against = Conflict::new(Some("no"));
    println!("{:?} {}", vote.partial_cmp(&against), vote.merge(Conflict::new(Some("yes"))));
    println!("{} {vote:?} {} {}", vote.merge(against), vote.is_top(), vote > against);

    let mut clock = VecUnion::<Max<u8>>::new_from([Max::new(3), Max::new(1)]);
    let other = VecUnion::new(vec![Max::new(2u8), Max::new(4), Max::new(0)]);
    println!("{:?} {} {clock:?}", clock.partial_cmp(&other), clock.merge(other.clone()));
    println!("{} {:?}", clock >= other, clock.deep_reveal());
    let single = VecUnion::new(vec![SetUnionSingletonSet::new_from(1u8)]);
    println!("{:?}", VecUnion::<SetUnionBTreeSet<u8>>::lattice_from(single));

    let mut flag = WithBot::<()>::default();
    println!("{} {} {}", flag.merge(WithBot::new(Some(()))), ().is_top(), flag.is_top());

    let mut fixed = Point::<u8, ()>::new(1);
    println!("{fixed:?} {} {}", fixed.val, fixed == Point::new(2));
    println!("{}", fixed.merge(Point::new(1)));
    fixed.merge(Point::new(2));
}
