// Routes chat messages by their variant, and delivers each to the members of its room.
use dfir_rs::util::demux_enum::DemuxEnum;
use dfir_rs::util::{collect_ready, unbounded_channel};
use dfir_rs::dfir_syntax;
use std::collections::BTreeSet;

#[derive(DemuxEnum)]
enum Message {
    Join { room: u8, user: &'static str },
    Say(u8, String),
    Ping,
}

fn main() {
    let (send, messages) = unbounded_channel::<Message>();
    let (deliver, mut delivered) = unbounded_channel();
    let mut flow = dfir_syntax! {
        kinds = source_stream(messages) -> demux_enum::<Message>();
        kinds[Join] -> [0]rooms;
        kinds[Say] -> [1]rooms;
        kinds[Ping] -> fold(|| 0, |pings: &mut i8, ()| *pings += 1) -> for_each(|pings| println!("{pings} pings"));
        rooms = join_multiset::<'static, 'tick>() -> for_each(|(_, (user, text))| deliver.send(format!("{user} <- {text}")).unwrap());
    };
    let rounds = vec![
        vec![Message::Join { room: 1, user: "ana" }, Message::Ping, Message::Say(1, "hi".to_owned()), Message::Ping],
        vec![Message::Join { room: 1, user: "bo" }, Message::Say(2, "lost".to_owned()), Message::Say(1, "ça va?".to_uppercase())],
    ];
    for round in rounds {
        for message in round {
            assert!(send.send(message).is_ok());
        }
        flow.run_tick_sync();
        println!("{:#?}", collect_ready::<BTreeSet<String>, _>(&mut delivered));
    }
}
