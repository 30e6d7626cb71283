fn main() {
    let made = || std::iter::repeat_with(|| { println!("made"); 1 });
    println!("{}", made().take(1).eq([1, 1]));
    println!("{}", made().take(2).eq([1, 1]));
    println!("{}", made().filter(|_| true).take(1).ne([1, 1]));
}
