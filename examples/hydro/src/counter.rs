use hydro_lang::live_collections::stream::{NoOrder, TotalOrder};
use hydro_lang::location::MemberId;
use hydro_lang::prelude::*;

pub struct Gateway;
pub struct Shard;

pub const SHARDS: u32 = 3;

pub fn shard_of(word: &str) -> MemberId<Shard> {
    MemberId::from_raw_id(word.bytes().map(u32::from).sum::<u32>() % SHARDS)
}

/// Tells each client how often its word has been sent, by anyone. One shard counts each word.
pub fn count_words<'a>(
    words: KeyedStream<u64, String, Process<'a, Gateway>>,
    shards: &Cluster<'a, Shard>,
) -> KeyedStream<u64, String, Process<'a, Gateway>, Unbounded, NoOrder> {
    let gateway = words.location().clone();
    words
        .entries()
        .map(q!(|(client, word)| (self::shard_of(&word), (word, client))))
        .demux(shards, TCP.fail_stop().bincode())
        .into_keyed()
        .assume_ordering::<TotalOrder>(nondet!(/** of two clients with one word, either may be first */))
        .enumerate()
        .entries()
        .map(q!(|(word, (earlier, client))| (client, format!("{} {}", word, earlier + 1))))
        .send(&gateway, TCP.fail_stop().bincode())
        .values()
        .into_keyed()
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn two_clients_never_get_the_same_count() {
        let mut flow = FlowBuilder::new();
        let (gateway, shards) = (flow.process(), flow.cluster());
        let (clients, words) = gateway.sim_input();
        let counts = super::count_words(words.into_keyed(), &shards).values().sim_output();

        flow.sim().with_cluster_size(&shards, super::SHARDS as usize).exhaustive(async || {
            clients.send_many([(0, "fig".to_string()), (1, "fig".to_string()), (1, "plum".to_string())]);
            counts.assert_yields_only_unordered(["fig 1", "fig 2", "plum 1"]).await;
        });
    }
}
