// `run_tick` reports input, a closed channel, and a stream that wakes itself.
use dfir_rs::dfir_syntax;

fn main() {
    {
        let (s, r) = dfir_rs::util::unbounded_channel::<u8>();
        let mut f = dfir_syntax! { source_stream(r) -> for_each(drop); };
        print!("{} {}", f.run_tick_sync(), f.run_tick_sync());
        s.send(1).unwrap();
        print!(" {} {}", f.run_tick_sync(), f.run_tick_sync());
        drop(s);
        println!(" {} {}", f.run_tick_sync(), f.run_tick_sync());
    }
    {
        let (s, r) = dfir_rs::util::unbounded_channel::<u8>();
        s.send(3).unwrap();
        let mut f = dfir_syntax! { source_stream(r) -> filter(|n| *n > 0) -> for_each(|n| s.send(n - 1).unwrap()); };
        let mut n = 0;
        while f.run_tick_sync() {
            n += 1
        }
        println!("{n}");
    }
    {
        let mut f = dfir_syntax! { source_stream(dfir_rs::util::iter_batches_stream(0..5, 2)) -> for_each(drop); };
        let mut n = 0;
        while f.run_tick_sync() {
            n += 1
        }
        println!("{n}");
    }
}
