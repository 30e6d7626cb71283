// `process::exit` drops nothing, not even the futures that wait beside the one that calls it.
struct Loud(&'static str);
impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}
async fn quit(_l: Loud) {
    tokio::task::yield_now().await;
    std::process::exit(0)
}
async fn hold(_l: Loud) {
    std::future::pending::<()>().await
}
#[dfir_rs::main]
async fn main() {
    tokio::join!(hold(Loud("a")), async { quit(Loud("b")).await });
}
