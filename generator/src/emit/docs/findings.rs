//! The page of findings: by code, the gravest first, and each cause once.

use std::{cmp::Reverse, collections::BTreeMap};

use askama::Template;

use super::{
    address,
    html::Html,
    layout::{Entry, Group, Page},
    site::{Site, count},
};
use crate::finding::{Finding, Severity};

#[derive(Template)]
#[template(path = "docs/findings.html")]
struct Body<'a> {
    totals: Vec<(&'static str, String)>,
    kinds: Vec<Kind<'a>>,
}

struct Kind<'a> {
    code: &'static str,
    severity: &'static str,
    /// Each holds the findings that have one message.
    causes: Vec<Vec<&'a Finding>>,
}

pub(super) fn page(site: &Site) -> Page {
    let mut grouped: BTreeMap<_, BTreeMap<_, Vec<_>>> = BTreeMap::new();
    for finding in site.findings {
        let causes = grouped.entry((Reverse(finding.code.severity), finding.code.name)).or_default();
        causes.entry(&finding.message).or_default().push(finding);
    }
    let kinds = grouped.into_iter().map(|((Reverse(severity), code), causes)| {
        let mut causes: Vec<_> = causes.into_values().collect();
        causes.sort_by_key(|findings| &findings[0].place);
        Kind { code, severity: name(severity), causes }
    });
    let kinds: Vec<_> = kinds.collect();
    let totals = [Severity::Error, Severity::Warning, Severity::Note].map(|severity| {
        let number = site.findings.iter().filter(|finding| finding.code.severity == severity).count();
        (number > 0).then(|| (name(severity), count(number, name(severity))))
    });
    Page {
        file: address::FINDINGS.to_owned(),
        title: "Findings".to_owned(),
        group: Group::Reference,
        contents: kinds.iter().map(|kind| Entry::new(kind.code, kind.code)).collect(),
        body: Html::render(&Body { totals: totals.into_iter().flatten().collect(), kinds }),
    }
}

fn name(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
        Severity::Note => "note",
    }
}
