#[derive(Debug)]
struct Options {
    #[cfg(windows)]
    drive: char,
    #[cfg(unix)]
    mode: u32,
}

fn pick(#[cfg(windows)] _drive: char, n: u32) -> u32 {
    #[cfg(unix)]
    {
        n + 1
    }
    #[cfg(not(unix))]
    {
        missing()
    }
}

fn main() {
    let options = Options { #[cfg(windows)] drive: 'c', #[cfg(unix)] mode: pick(1) };
    let Options { #[cfg(windows)] drive, mode } = options;
    let name = match mode {
        #[cfg(test)]
        2 => "test",
        #[cfg(debug_assertions)]
        2 => { "debug" }
        _ => "other",
    };
    println!("{options:?} {name}");
    #[cfg(windows)]
    missing()
}
