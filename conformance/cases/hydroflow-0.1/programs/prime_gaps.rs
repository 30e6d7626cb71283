// Sieves primes with a difference, and reports the widest gap.
use hydroflow::hydroflow_syntax;

pub fn main() {
    let limit = 60usize;
    let mut flow = hydroflow_syntax! {
        numbers = source_iter(2..=limit) -> tee();
        numbers[0] -> [pos]primes;
        numbers[1] -> flat_map(|n| (n * n..=limit).step_by(n)) -> [neg]primes;
        primes = difference() -> sort()
            -> fold(Vec::new(), |mut all: Vec<usize>, p| { all.push(p); all })
            -> for_each(|all: Vec<usize>| {
                let widest = all.windows(2).max_by_key(|pair| pair[1] - pair[0]).unwrap();
                println!("{} primes, widest gap {widest:?}, last {:#06x}", all.len(), all[all.len() - 1]);
            });
    };
    flow.run_available();
}
