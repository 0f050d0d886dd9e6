//! Who may call an operation: scopes, roles, and operations that need no credential.

use crate::{
    extract::{
        gather::{Dossier, Stretch},
        lexicon::{Term, lowercase},
        page::Prose,
        signals::Context,
    },
    model::{Access, AuthScheme, Location, Operation},
};

pub(super) fn read(dossier: &Dossier<'_>, cx: Context<'_>) -> Access {
    let mut access = Access::default();
    for (_, row) in &dossier.endpoint.rows {
        access.scopes.extend(scopes(&row.scopes));
        access.role = access
            .role
            .or(Some(row.role.trim().to_owned()).filter(|role| role.contains(char::is_alphanumeric)));
    }
    for account in dossier.own() {
        access.open |= account.is_anonymous(cx.outline);
        access.scopes.extend(listed_scopes(cx, account.stretch));
        for said in &account.prose {
            access.open |= says_open(cx, said.prose);
            read_grants(cx, said.prose, &mut access);
        }
    }
    let mut seen = std::collections::HashSet::new();
    access.scopes.retain(|scope| seen.insert(scope.clone()));
    access
}

/// The further credentials, without a header that each call must be given as a parameter anyway.
pub(super) fn also_needed(operations: &[Operation], cx: Context<'_>) -> Vec<AuthScheme> {
    let demands = |operation: &Operation, name: &str| {
        let mut headers = operation.parameters.iter().filter(|is| is.location == Location::Header);
        headers.any(|header| header.field.required && header.field.name.eq_ignore_ascii_case(name))
    };
    let is_given = |scheme: &&AuthScheme| matches!(scheme, AuthScheme::Header(name) if operations.iter().all(|operation| demands(operation, name)));
    cx.habits.also_auth.iter().filter(|scheme| !is_given(scheme)).cloned().collect()
}

/// The items of a list under "Scopes".
fn listed_scopes(cx: Context<'_>, stretch: &Stretch<'_>) -> Vec<String> {
    let lists = stretch
        .pieces
        .iter()
        .filter(|id| cx.outline.title_of(**id).is_part && cx.outline.title_of(**id).terms.has(Term::Scope));
    lists.filter_map(|id| cx.outline[*id].entries()).flatten().map(|entry| entry.field.name.clone()).collect()
}

/// Whether a paragraph says that no credential is needed. "Fails without authentication" says the opposite.
fn says_open(cx: Context<'_>, Prose { lower, terms, .. }: &Prose) -> bool {
    let spaced = || lower.contains(" :") && cx.lexicon.terms(&lower.replace(" :", ":")).has(Term::Anonymous);
    !terms.has(Term::Refusal) && (terms.has(Term::Anonymous) || spaced())
}

/// Reads the scopes or the role that a paragraph names.
fn read_grants(cx: Context<'_>, Prose { text, lower, terms, .. }: &Prose, access: &mut Access) {
    if !terms.any(&[Term::Scope, Term::Role, Term::Grant]) {
        return;
    }
    let plain = text.plain();
    let labelled = plain.split_once(':').filter(|(label, _)| label.split(' ').count() <= 3);
    match labelled.map(|(label, value)| (cx.lexicon.terms(&lowercase(label)), value)) {
        Some((label, value)) if label.has(Term::Scope) => access.scopes.extend(scopes(value)),
        Some((label, _)) if label.has(Term::Grant) => {
            access.scopes.extend(text.spans.iter().find(|span| span.code).map(|span| span.text.clone()));
        }
        Some((label, value)) if label.has(Term::Role) => {
            access.role.get_or_insert_with(|| value.trim().to_owned());
        }
        // "Needs the `pets.read` scope."
        _ if access.scopes.is_empty() && !lower.contains("if ") => {
            let is_scope = |word: &str| cx.lexicon.is(Term::Scope, word.trim_end_matches(['.', ',']));
            let mut pairs = text.spans.windows(2);
            let named =
                pairs.find(|pair| pair[0].code && pair[1].text.split_whitespace().take(2).any(is_scope));
            access.scopes.extend(named.map(|pair| pair[0].text.clone()));
        }
        _ => {}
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
