use hydro_lang::live_collections::stream::NoOrder;
use hydro_lang::prelude::*;

pub struct First;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(serde::Serialize, serde::Deserialize)]
pub enum Message {
    Put(u32),
    Ping,
    Move { to: u32 },
}

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<Message, Process<'a, First>, Unbounded>,
) -> Stream<Message, Process<'a, First>, Unbounded, NoOrder> {
    let s1 = s0.map(q!(|it| (match it { Message::Ping => 3, Message::Put(n) => n, Message::Move { to: n } => n }))).map(q!(|n| (n % 2, n))).into_keyed();
    let s2 = s1.entries_partially_ordered(nondet!(/** any will do */)).map(q!(|(a, b)| (a * 10 + b) % 1000));
    let s3 = s2.map(q!(|n| if n == 3 { Message::Ping } else if n % 2 == 0 { Message::Put(n) } else { Message::Move { to: n } })).unique();
    let s4 = s3.map(q!(|it| (match it { Message::Ping => 3, Message::Put(n) => n, Message::Move { to: n } => n }))).map(q!(|n| (n % 2, n))).into_keyed();
    let s5 = s4.map(q!(|n| if n == 3 { Message::Ping } else if n % 2 == 0 { Message::Put(n) } else { Message::Move { to: n } })).values();
    s5
}

#[cfg(test)]
mod tests {
    use super::Message;
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let out5 = super::build(&first, s0);
        let out5 = out5.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(Message::Put(4));
            in0.send(Message::Move { to: 5 });
            in0.send(Message::Put(2));
            let seen0: Vec<Message> = out5.collect_sorted().await;
            println!("outcome: {:?}", seen0);
        });
    }
}
