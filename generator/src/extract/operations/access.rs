//! Who may call an operation: scopes, roles, and operations that need no credential.

use super::Material;
use crate::{
    extract::{
        assembly::Assembly,
        lexicon::{Term, lowercase},
        page::Prose,
    },
    model::Access,
};

impl Assembly<'_> {
    pub(super) fn access(&self, material: &Material<'_>) -> Access {
        let mut access = Access::default();
        for row in &material.endpoint.rows {
            access.scopes.extend(scopes(&row.scopes));
            access.role = access
                .role
                .or(Some(row.role.trim().to_owned()).filter(|role| role.contains(char::is_alphanumeric)));
        }
        for facts in material.own() {
            access.open |= facts.anonymous;
            for Prose { text, lower, terms, .. } in facts.prose.iter().map(|said| said.prose) {
                // "Fails without authentication" says the opposite.
                let refuses = terms.has(Term::Refusal);
                let spaced = lower.contains(" :")
                    && self.lexicon.terms(&lower.replace(" :", ":")).has(Term::Anonymous);
                access.open |= (terms.has(Term::Anonymous) || spaced) && !refuses;
                if !terms.any(&[Term::Scope, Term::Role, Term::Grant]) {
                    continue;
                }
                let plain = text.plain();
                let labelled = plain.split_once(':').filter(|(label, _)| label.split(' ').count() <= 3);
                match labelled.map(|(label, value)| (self.lexicon.terms(&lowercase(label)), value)) {
                    Some((label, value)) if label.has(Term::Scope) => access.scopes.extend(scopes(value)),
                    Some((label, _)) if label.has(Term::Grant) => {
                        access.scopes.extend(
                            text.spans.iter().filter(|span| span.code).take(1).map(|span| span.text.clone()),
                        );
                    }
                    Some((label, value)) if label.has(Term::Role) => {
                        access.role = access.role.or(Some(value.trim().to_owned()))
                    }
                    _ => {
                        // "Needs the `pets.read` scope."
                        let before_word = text.spans.windows(2).filter(|pair| {
                            pair[0].code
                                && pair[1].text.split_whitespace().take(2).any(|word| {
                                    self.lexicon.is(Term::Scope, word.trim_end_matches(['.', ',']))
                                })
                        });
                        access.scopes.extend(
                            before_word
                                .map(|pair| pair[0].text.clone())
                                .take(usize::from(access.scopes.is_empty() && !lower.contains("if "))),
                        );
                    }
                }
            }
        }
        let mut seen = std::collections::HashSet::new();
        access.scopes.retain(|scope| seen.insert(scope.clone()));
        access
    }
}

fn scopes(text: &str) -> impl Iterator<Item = String> {
    let words = text.split([' ', ',', '|', '\n']).map(|word| word.trim_end_matches('.'));
    words
        .filter(|word| {
            word.contains(char::is_alphanumeric) && !matches!(*word, "or" | "and" | "none" | "None")
        })
        .map(str::to_owned)
}
