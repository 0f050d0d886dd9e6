//! Who may call an operation: scopes, roles, and operations that need no credential.

use super::{Draft, Material};
use crate::{
    extract::{
        assembly::Assembly,
        lexicon::{Term, lowercase},
        page::{Piece, Prose},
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
            access.scopes.extend(self.listed_scopes(facts.draft));
            for said in &facts.prose {
                access.open |= self.says_open(said.prose);
                self.read_grants(said.prose, &mut access);
            }
        }
        let mut seen = std::collections::HashSet::new();
        access.scopes.retain(|scope| seen.insert(scope.clone()));
        access
    }

    /// The items of a list under "Scopes".
    fn listed_scopes(&self, draft: &Draft) -> Vec<String> {
        let outline = &self.outlines[draft.page];
        let lists = draft.pieces.iter().map(|at| &outline.pieces[*at]).filter(|piece| {
            let title = piece.label.as_deref().unwrap_or(&outline.sections[piece.section].title);
            title.is_part && title.terms.has(Term::Scope)
        });
        lists.filter_map(Piece::entries).flatten().map(|entry| entry.field.name.clone()).collect()
    }

    /// Whether a paragraph says that no credential is needed. "Fails without authentication" says the opposite.
    fn says_open(&self, Prose { lower, terms, .. }: &Prose) -> bool {
        let spaced =
            || lower.contains(" :") && self.lexicon.terms(&lower.replace(" :", ":")).has(Term::Anonymous);
        !terms.has(Term::Refusal) && (terms.has(Term::Anonymous) || spaced())
    }

    /// Reads the scopes or the role that a paragraph names.
    fn read_grants(&self, Prose { text, lower, terms, .. }: &Prose, access: &mut Access) {
        if !terms.any(&[Term::Scope, Term::Role, Term::Grant]) {
            return;
        }
        let plain = text.plain();
        let labelled = plain.split_once(':').filter(|(label, _)| label.split(' ').count() <= 3);
        match labelled.map(|(label, value)| (self.lexicon.terms(&lowercase(label)), value)) {
            Some((label, value)) if label.has(Term::Scope) => access.scopes.extend(scopes(value)),
            Some((label, _)) if label.has(Term::Grant) => {
                access.scopes.extend(text.spans.iter().find(|span| span.code).map(|span| span.text.clone()));
            }
            Some((label, value)) if label.has(Term::Role) => {
                access.role.get_or_insert_with(|| value.trim().to_owned());
            }
            // "Needs the `pets.read` scope."
            _ if access.scopes.is_empty() && !lower.contains("if ") => {
                let is_scope = |word: &str| self.lexicon.is(Term::Scope, word.trim_end_matches(['.', ',']));
                let mut pairs = text.spans.windows(2);
                let named =
                    pairs.find(|pair| pair[0].code && pair[1].text.split_whitespace().take(2).any(is_scope));
                access.scopes.extend(named.map(|pair| pair[0].text.clone()));
            }
            _ => {}
        }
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
