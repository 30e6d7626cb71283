// In this engine, `source_file` and `dest_file` do not compile.
#[dfir_rs::main]
async fn main() {
    let mut flow = dfir_rs::dfir_syntax! {
        source_iter(["a line"]) -> dest_file("out.txt", false);
    };
    flow.run_available();
    println!("built");
}
