// In this engine, `_counter` after `demux_enum` does not compile.
#[derive(dfir_rs::DemuxEnum)]
enum Side { Low(u32), High(u32) }

#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        sides = source_iter([Side::Low(1), Side::High(9)]) -> demux_enum::<Side>();
        sides[Low] -> _counter("low", std::time::Duration::from_secs(60)) -> null();
        sides[High] -> for_each(|(n,)| println!("{n}"));
    };
    flow.run_tick().await;
}
