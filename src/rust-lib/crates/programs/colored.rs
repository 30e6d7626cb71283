use colored::Colorize;

fn main() {
    let name = String::from("ann");
    let grey = 12.to_string().truecolor(126, 126, 126).italic();
    println!("{grey} {:>5}|{}", name.green().on_bright_blue(), "hi".bold().len());
    println!("{}", name.color("red").to_string());
}
