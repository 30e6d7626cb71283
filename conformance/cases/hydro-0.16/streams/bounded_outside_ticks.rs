// A bounded stream outside ticks has one result, which comes once.
#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn sort() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let out = node.source_iter(q!([2u32, 3, 1])).sort().sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [1, 2, 3]);
        });
    }

    #[test]
    fn count() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let out = node.source_iter(q!([2u32, 3, 1])).count().into_stream().sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [3]);
        });
    }

    #[test]
    fn is_empty() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let out = node.source_iter(q!([2u32, 3, 1])).is_empty().into_stream().sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [false]);
        });
    }

    #[test]
    fn max() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let out = node.source_iter(q!([2u32, 3, 1])).max().into_stream().sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [3]);
        });
    }

    #[test]
    fn first() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let out = node.source_iter(q!([2u32, 3, 1])).first().into_stream().sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [2]);
        });
    }

    #[test]
    fn collect_vec() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let out = node.source_iter(q!([2u32, 3, 1])).collect_vec().flatten_ordered().sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [2, 3, 1]);
        });
    }

    #[test]
    fn or() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let out = node
            .source_iter(q!([2u32, 3, 1]))
            .filter(q!(|n| *n > 5))
            .last()
            .or(node.singleton(q!(7u32)).into())
            .into_stream()
            .sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [7]);
        });
    }

    #[test]
    fn zip() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let out = node
            .source_iter(q!([2u32, 3, 1]))
            .count()
            .zip(node.singleton(q!('x')))
            .into_stream()
            .sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [(3, 'x')]);
        });
    }

    #[test]
    fn into_singleton() {
        let mut flow = FlowBuilder::new();
        let node = flow.process::<()>();
        let out = node
            .source_iter(q!([2u32, 3, 1]))
            .filter(q!(|n| *n > 5))
            .min()
            .into_singleton()
            .into_stream()
            .sim_output();
        flow.sim().exhaustive(async || {
            let seen: Vec<_> = out.collect().await;
            println!("outcome: {seen:?}");
            assert_eq!(seen, [None]);
        });
    }
}
