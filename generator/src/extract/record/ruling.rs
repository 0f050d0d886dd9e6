//! A decision in words, with the config lines that would settle it.

use std::fmt::Write;

use crate::{
    extract::{
        codes,
        vote::{Answer, Decision, Strength},
    },
    finding::Finding,
    model::Place,
};

#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command explains"))]
pub(crate) struct Ruling {
    /// What was asked about: "its answer", "`limit`".
    pub subject: String,
    /// The folder of its rules.
    pub question: &'static str,
    pub place: Place,
    /// Those for the winner first.
    pub votes: Vec<Cast>,
    /// Each reading that a config can choose, with the line that does.
    pub choices: Vec<(String, String)>,
    pub is_doubtful: bool,
    /// What is taken where no rule votes.
    pub fallback: &'static str,
}

#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command explains"))]
pub(crate) struct Cast {
    pub answer: String,
    pub strength: Strength,
    pub rule: String,
    pub reason: &'static str,
    pub place: Place,
}

impl Ruling {
    /// `config` gives the line that chooses an answer. The choices are the winner, the runner-up and `others`.
    pub(super) fn new<A: Answer>(
        (question, subject, place): (&'static str, String, &Place),
        decision: &Decision<A>,
        others: &[A],
        config: impl Fn(&A) -> Option<String>,
    ) -> Self {
        let votes = decision.votes().iter().map(|vote| Cast {
            answer: vote.answer.describe(),
            strength: vote.strength,
            rule: vote.rule.replace('_', "-"),
            reason: vote.reason,
            place: vote.place.clone(),
        });
        let mut choices: Vec<(String, String)> = Vec::new();
        for answer in [decision.winner(), decision.runner_up()]
            .into_iter()
            .flatten()
            .map(|vote| &vote.answer)
            .chain(others)
        {
            let line = config(answer).filter(|line| choices.iter().all(|(_, known)| known != line));
            choices.extend(line.map(|line| (answer.describe(), line)));
        }
        Self {
            subject,
            question,
            place: place.clone(),
            votes: votes.collect(),
            choices,
            is_doubtful: false,
            fallback: "",
        }
    }

    pub fn answer(&self) -> &str {
        self.votes.first().map_or(self.fallback, |vote| &vote.answer)
    }

    pub fn runner_up(&self) -> Option<&Cast> {
        self.votes.iter().find(|vote| vote.answer != self.answer())
    }

    /// The warning for a doubtful ruling about this route.
    pub(super) fn doubt(&self, route: &str) -> Finding {
        let reason = self.votes.first().map_or("nothing says what it is", |vote| vote.reason);
        let mut message =
            format!("`{route}`: {} was read as {}, since {reason}", self.subject, self.answer());
        let rival = self.runner_up().filter(|rival| rival.strength > Strength::Usual);
        if let Some(rival) = rival {
            _ = write!(message, "; it may be {}, since {}", rival.answer, rival.reason);
        }
        let mut help = "say which it is in the pages, or with one of these lines in specmill.yaml".to_owned();
        for (answer, line) in &self.choices {
            _ = write!(help, "\n{line}  # {answer}");
        }
        let finding = Finding::new(codes::UNSURE, &self.place, message).with_help(help);
        match rival.filter(|rival| rival.place != self.place) {
            Some(rival) => finding.with_related(&rival.place, "this speaks for the other reading"),
            None => finding,
        }
    }
}

/// A text as a YAML string.
pub(super) fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}
