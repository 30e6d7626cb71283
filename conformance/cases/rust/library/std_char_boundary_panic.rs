fn main() {
    let text = "héllo";
    println!("{}", &text[..3]);
    println!("{}", &text[..2]);
}
