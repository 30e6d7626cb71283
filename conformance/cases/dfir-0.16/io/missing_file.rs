#[dfir_rs::main]
async fn main() {
    println!("before");
    let _flow = dfir_rs::dfir_syntax! {
        source_file("absent.txt") -> for_each(|line| println!("{line}"));
    };
    println!("after");
}
