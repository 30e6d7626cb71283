// `anti_join` over five ticks, with repeated items and an empty tick.
use dfir_rs::dfir_syntax;
use dfir_rs::util::{collect_ready, unbounded_channel};

const TICKS: [(&[(u32, u32)], &[(u32, u32)]); 5] = [
    (&[(2, 20), (1, 10), (1, 10)], &[(1, 10)]),
    (&[(3, 30), (1, 10)], &[]),
    (&[], &[]),
    (&[], &[(2, 20), (2, 20), (3, 31)]),
    (&[(2, 21), (4, 40)], &[(1, 11)]),
];

fn main() {
    {
        println!("anti_join::<'static>");
        let (a_tx, a_rx) = unbounded_channel::<(u32, u32)>();
        let (b_tx, b_rx) = unbounded_channel::<(u32, u32)>();
        let (out_tx, mut out_rx) = unbounded_channel();
        let mut flow = dfir_syntax! {
            source_stream(a_rx) -> [pos]op;
            source_stream(b_rx) -> map(|(k, _)| k) -> [neg]op;
            op = anti_join::<'static>()
                -> for_each(|x| out_tx.send(x).unwrap());
        };
        for (a, b) in TICKS {
            a.iter().for_each(|&x| a_tx.send(x).unwrap());
            b.iter().for_each(|&x| b_tx.send(x).unwrap());
            flow.run_tick_sync();
            let mut out: Vec<_> = collect_ready(&mut out_rx);
            out.sort();
            println!("  {:?}", out);
        }
    }
    {
        println!("anti_join::<'static, 'tick>");
        let (a_tx, a_rx) = unbounded_channel::<(u32, u32)>();
        let (b_tx, b_rx) = unbounded_channel::<(u32, u32)>();
        let (out_tx, mut out_rx) = unbounded_channel();
        let mut flow = dfir_syntax! {
            source_stream(a_rx) -> [pos]op;
            source_stream(b_rx) -> map(|(k, _)| k) -> [neg]op;
            op = anti_join::<'static, 'tick>()
                -> for_each(|x| out_tx.send(x).unwrap());
        };
        for (a, b) in TICKS {
            a.iter().for_each(|&x| a_tx.send(x).unwrap());
            b.iter().for_each(|&x| b_tx.send(x).unwrap());
            flow.run_tick_sync();
            let mut out: Vec<_> = collect_ready(&mut out_rx);
            out.sort();
            println!("  {:?}", out);
        }
    }
}
