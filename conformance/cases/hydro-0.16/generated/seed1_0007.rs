use hydro_lang::prelude::*;

pub struct First;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[derive(serde::Serialize, serde::Deserialize)]
pub struct Reading {
    pub odd: bool,
    pub half: u32,
}

pub fn build<'a>(
    first: &Process<'a, First>,
    s0: Stream<Reading, Process<'a, First>, Unbounded>,
) -> (Stream<Reading, Process<'a, First>, Unbounded>, Stream<Reading, Process<'a, First>, Unbounded>) {
    let first_tick0 = first.tick();
    let s1 = s0.batch(&first_tick0, nondet!(/** any will do */));
    let s2 = s1.map(q!(|it| (it.half * 2 + it.odd as u32))).map(q!(|n| (n % 2, n))).into_keyed();
    let s3 = s2.fold(q!(|| 0u32), q!(|all, n| *all = (*all * 10 + n) % 1000));
    let s4 = s3.clone().key_count().map(q!(|n| n as u32));
    let s5 = s4.map(q!(|n| Reading { odd: n % 2 == 1, half: n / 2 })).all_ticks();
    let s6 = s3.get_max_key().map(q!(|(a, b)| (a * 10 + b) % 1000));
    let s7 = s6.map(q!(|n| Reading { odd: n % 2 == 1, half: n / 2 })).all_ticks();
    (s5, s7)
}

#[cfg(test)]
mod tests {
    use super::Reading;
    use hydro_lang::prelude::*;

    #[test]
    fn outcomes() {
        let mut flow = FlowBuilder::new();
        let first = flow.process();
        let (in0, s0) = first.sim_input();
        let (out5, out7) = super::build(&first, s0);
        let out5 = out5.sim_output();
        let out7 = out7.sim_output();
        flow.sim().exhaustive(async || {
            in0.send(Reading { odd: true, half: 0 });
            in0.send(Reading { odd: false, half: 3 });
            let seen0: Vec<Reading> = out5.collect().await;
            let seen1: Vec<Reading> = out7.collect().await;
            println!("outcome: {:?}", (seen0, seen1));
        });
    }
}
