use clap::{ArgAction, Args, Parser, Subcommand, ValueEnum};
use std::str::FromStr;

#[derive(Clone, Debug, ValueEnum)]
enum Role {
    Client,
    GossipingServer1,
    HTTPProxy,
    #[value(name = "boss")]
    Leader,
}

#[derive(Clone, Debug)]
struct Pair(u8, u8);

impl FromStr for Pair {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let (a, b) = text.split_once(':').ok_or("no colon".to_string())?;
        Ok(Pair(a.len() as u8, b.len() as u8))
    }
}

fn halved(text: &str) -> Result<u32, std::num::ParseIntError> {
    text.parse::<u32>().map(|n| n / 2)
}

const SIZE: &str = "64";

/// How much to keep.
#[derive(Args, Debug)]
struct Limits {
    /// Keep nothing.
    #[arg(long)]
    dry_run: bool,
    #[arg(long, default_value_t = 3)]
    depth: i8,
}

/// Moves things
/// about.
#[derive(Parser, Debug)]
#[command(name = "mover", version = "1.2")]
struct Options {
    /// What to be.
    #[clap(value_enum, long)] // Not part of the help.
    pub role: Role,
    #[arg(short, long, value_parser = halved, default_value = SIZE)]
    size: u32,
    #[arg(short = 'P', long = "pair", value_name = "A:B")]
    pairs: Vec<Pair>,
    #[arg(short, action = ArgAction::Count)]
    verbose: u8,
    #[arg(short, long)]
    quiet: bool,
    #[arg(long, value_delimiter = ',')]
    ports: Option<Vec<u16>>,
    #[arg(long)]
    sure: Option<bool>,
    #[clap(flatten)]
    limits: Option<Limits>,
    /// Where to start
    source: String,
    rest: Vec<i64>,
}

#[derive(Clone, Debug, ValueEnum)]
enum Pace {
    /// Take care.
    Slow,
    Hurried,
}

#[derive(Debug, Subcommand)]
enum Action {
    /// Adds a key.
    AddKey {
        key: String,
        /// How fast.
        ///
        /// Slow is safer.
        #[arg(long, value_enum, default_value_t = Pace::Slow)]
        pace: Pace,
    },
    Trim(Limits),
    /// Stops.
    Stop,
}

#[derive(Parser, Debug)]
struct Store {
    #[arg(short)]
    name: Option<String>,
    #[command(subcommand)]
    action: Action,
}

fn show<T: Parser + std::fmt::Debug>(line: &str) {
    println!("$ {line}");
    match T::try_parse_from(line.split(' ')) {
        Ok(parsed) => println!("{parsed:?}"),
        Err(error) => println!("{:?} {}\n{error}", error.kind(), error.exit_code()),
    }
}

fn main() {
    for line in [
        "mover --role client a",
        "mover a 1 2 --role=gossiping-server1 3 -vvqs10 -P a:bc --pair=:",
        "mover --role http-proxy -s=8 --ports 1,2 --ports 3 --sure false -- -a -1",
        "mover --role boss --dry-run -",
        "mover --role boss --depth=-4 a",
        "mover",
        "mover -q a",
        "mover --role king a",
        "mover --role",
        "mover --role -q",
        "mover --role boss --role boss a",
        "mover --role boss -qq a",
        "mover --role boss --quiet=yes a",
        "mover --role boss --depth 200 a",
        "mover --role boss --size x a",
        "mover --role boss -P x a",
        "mover --role boss a x",
        "mover --role boss --sure 1 a",
        "mover --zzz",
        "mover --size x --help",
        "mover --help --zzz",
        "mover -V",
    ] {
        show::<Options>(line);
    }
    for line in [
        "store -n x add-key k --pace hurried",
        "store add-key stop",
        "store trim --depth 1",
        "store stop",
        "store stop now",
        "store",
        "store -n x",
        "store zzz",
        "store help",
        "store add-key -h",
        "store add-key --help",
        "store help add-key",
    ] {
        show::<Store>(line);
    }
}
