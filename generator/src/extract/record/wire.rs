//! The rulings on how an operation spells, streams, pages and merges.

use super::{Record, Ruling};
use crate::{
    extract::{
        decide::{self, Reading},
        label::{ARRAY_STYLES, Update},
        vote::Decision,
    },
    model::{Field, Location, Operation, Style},
};

impl Record<'_> {
    /// All of them, or only those that can be in doubt.
    pub(super) fn wire_rulings(
        &self,
        reading: &Reading<'_>,
        operation: &Operation,
        all: bool,
    ) -> Vec<Ruling> {
        let (cx, model) = (self.cx, &self.built.model);
        let styles = decide::styles(reading, operation, model, cx);
        let mut rulings: Vec<_> = styles
            .iter()
            .map(|(field, in_form, decision)| self.style_ruling(field, *in_form, decision))
            .collect();
        if !all {
            return rulings;
        }
        let about = |question, subject: &str| (question, subject.to_owned(), &operation.place);
        for parameter in operation.parameters.iter().filter(|is| is.location == Location::Path) {
            let decision = decide::slashes(reading, &parameter.field, cx);
            rulings.push(Ruling::new(
                about("slashes", &format!("`{}`", parameter.field.name)),
                &decision,
                &[],
                |_| None,
            ));
        }
        if let Some(body) = &operation.body {
            let config = |update: &Update| {
                Some(format!(
                    "reading: {{ put: {} }}",
                    if *update == Update::Merges { "merges" } else { "replaces" }
                ))
            };
            rulings.push(Ruling::new(
                about("merging", "its body"),
                &decide::merging(reading, &body.shape, model, cx),
                &[Update::Merges, Update::Replaces],
                config,
            ));
        }
        let media = reading.produces.answer().map(|media| media.0.as_str());
        if operation.responses.iter().any(|response| {
            response.status < 300 && response.shape.is_some() && Some(response.sent_as()) == media
        }) {
            rulings.push(Ruling::new(
                about("produces", "its answer's media type"),
                &reading.produces,
                &[],
                |_| None,
            ));
        }
        if let Some(paging) = &operation.paging {
            let keys = decide::page_keys(reading, operation, model);
            let decision = decide::paging(reading, operation, model, (&keys, &paging.items), cx);
            rulings.push(Ruling::new(about("paging", "its next page"), &decision, &[], |_| None));
        }
        rulings.retain(|ruling| !ruling.votes.is_empty());
        rulings
    }

    fn style_ruling(&self, field: &Field, in_form: bool, decision: &Decision<Style>) -> Ruling {
        let seen: Vec<_> = self.cx.habits.spellings.seen(in_form).map(|(style, _)| *style).collect();
        let others = seen.iter().filter(|style| **style != Style::Repeated).count();
        // The config spells only those that do not say.
        let is_open = decision
            .winner()
            .is_some_and(|vote| !matches!(vote.rule, "in_name" | "in_example" | "row_says" | "in_sentence"));
        let config = |style: &Style| {
            let (word, _) = ARRAY_STYLES.iter().find(|(_, known)| known == style && is_open)?;
            Some(format!("reading: {{ arrays: {word} }}"))
        };
        Ruling {
            is_doubtful: is_open && decision.is_guess() && others * 2 > seen.len(),
            ..Ruling::new(("style", format!("`{}`", field.name), &field.place), decision, &seen, config)
        }
    }
}
