// Each `#name` borrows the state mutably, so two in one expression panic.
use dfir_rs::dfir_syntax;
use std::collections::VecDeque;

fn main() {
    let (send, readings) = dfir_rs::util::unbounded_channel::<f32>();
    let mut flow = dfir_syntax! {
        all = source_stream(readings) -> tee();
        window = all -> fold::<'static>(VecDeque::new, |window: &mut VecDeque<f32>, reading| {
            window.push_back(reading);
            while window.len() > 3 {
                window.pop_front();
            }
        });
        all -> defer_tick() -> map(|reading: f32| (reading, #window.iter().sum::<f32>() / #window.len() as f32))
            -> for_each(|(reading, mean): (f32, f32)| println!("{} {reading:6.2} {:+.3}", context.current_tick(), reading - mean));
    };
    for batch in [&[1.5, 2.25][..], &[], &[10.0, 0.1, 0.2]] {
        for &reading in batch {
            send.send(reading).unwrap();
        }
        flow.run_tick_sync();
    }
}
