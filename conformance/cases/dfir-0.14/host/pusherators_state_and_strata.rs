use dfir_rs::pusherator::for_each::ForEach;
use dfir_rs::util::demux_enum::DemuxEnum;

#[derive(DemuxEnum)]
enum Event { Tap(u8), Drag { from: u8, to: u8 }, Idle }

fn main() {
    let mut outputs = (
        ForEach::new(|it| println!("first {it:?}")),
        ForEach::new(|it| println!("second {it:?}")),
        ForEach::new(|it| println!("third {it:?}")),
    );
    for event in [Event::Tap(1), Event::Drag { from: 2, to: 3 }, Event::Idle] {
        event.demux_enum(&mut outputs);
    }
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([5u8, 6]) -> map(|n| context.add_state(n)) -> next_stratum()
            -> for_each(|handle| println!("{handle:?} {} in {}", context.state_ref(handle), context.current_stratum()));
    };
    flow.run_available();
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter([2, 1]) -> sort()
            -> reduce(|a: &mut i32, b| *a += b) -> for_each(|n| println!("{n} in {}", context.current_stratum()));
    };
    flow.run_available();
}
