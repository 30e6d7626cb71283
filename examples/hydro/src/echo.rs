use hydro_lang::prelude::*;

pub struct Server;

/// Answers each line with the same line in capitals.
pub fn shout<'a>(lines: Stream<String, Process<'a, Server>>) -> Stream<String, Process<'a, Server>> {
    lines.map(q!(|line| line.to_uppercase()))
}

#[cfg(test)]
mod tests {
    use hydro_lang::prelude::*;

    #[test]
    fn answers_each_line_in_order() {
        let mut flow = FlowBuilder::new();
        let server = flow.process();
        let (client, lines) = server.sim_input();
        let answers = super::shout(lines).sim_output();

        flow.sim().exhaustive(async || {
            client.send_many(["ahoy".to_string(), "there".to_string()]);
            answers.assert_yields_only(["AHOY", "THERE"]).await;
        });
    }
}
