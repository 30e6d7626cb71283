//! Plays rounds of Paxos one after another, each of which reaches only some acceptors.

use synod::{Acceptor, Event, Proposal, Proposer, Request, Response};

/// Gives what was proposed, unless too few acceptors promised.
fn round<V: Clone>(
    proposer: u32,
    wish: V,
    acceptors: &mut [Acceptor<V>],
    reached: &[u32],
) -> Option<Proposal<V>> {
    let mut proposer = Proposer::new(proposer, acceptors.len());
    let prepare = proposer.handle(Event::Propose(wish))?;
    let accept = reached.iter().find_map(|&acceptor| {
        match acceptors[acceptor as usize].handle(prepare.clone()) {
            Response::Promised(promise) => proposer.handle(Event::Promised { acceptor, promise }),
            _ => None,
        }
    })?;
    for &acceptor in reached {
        acceptors[acceptor as usize].handle(accept.clone());
    }
    match accept {
        Request::Accept(proposal) => Some(proposal),
        Request::Prepare(_) => unreachable!("only a wish starts a round"),
    }
}

fn main() {
    println!("{} {}", env!("CARGO_PKG_NAME"), env!("CARGO_PKG_VERSION"));
    let mut acceptors = vec![Acceptor::default(); 3];
    let rounds: [(&str, &[u32]); 3] = [("fig", &[0]), ("plum", &[0, 1]), ("pear", &[1, 2])];
    for (proposer, (wish, reached)) in (0..).zip(rounds) {
        print!("proposer {proposer} wants {wish} and reaches {reached:?}: ");
        match round(proposer, wish, &mut acceptors, reached) {
            Some(Proposal { ballot, value }) => println!("{value} is chosen in ballot {ballot}"),
            None => println!("no quorum"),
        }
    }
}

#[test]
fn any_later_majority_learns_the_chosen_value() {
    const MAJORITIES: [[u32; 2]; 3] = [[0, 1], [0, 2], [1, 2]];
    for first in MAJORITIES {
        for second in MAJORITIES {
            let mut acceptors: [_; 3] = Default::default();
            round(0, "fig", &mut acceptors, &first);
            assert_eq!(
                round(1, "plum", &mut acceptors, &second).unwrap().value,
                "fig"
            );
        }
    }
}
