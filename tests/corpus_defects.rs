//! `check` against the faults that real references are known to have.

mod common;

use std::{collections::BTreeSet, fs};

use common::{corpus_pages, findings, shared};

#[test]
#[ignore = "needs the corpus"]
fn known_defects_are_reported_at_their_line() {
    let list = fs::read_to_string(shared().join("corpus/osdi/defects.tsv")).unwrap();
    let findings = findings(&corpus_pages("osdi"));
    let faults = findings.iter().filter(|finding| finding["severity"] != "note");
    let reported: BTreeSet<_> =
        faults.map(|finding| format!("{}\t{}", finding["file"].as_str().unwrap(), finding["line"])).collect();

    let defects: Vec<_> = list.lines().skip(1).collect();
    let place = |defect: &str| defect.split('\t').take(2).collect::<Vec<_>>().join("\t");
    let missed: Vec<_> = defects.iter().filter(|defect| !reported.contains(&place(defect))).collect();
    println!("{} of {} defects are reported", defects.len() - missed.len(), defects.len());
    assert!(!defects.is_empty() && missed.len() * 20 <= defects.len(), "missed: {missed:#?}");
}

#[test]
#[ignore = "needs the corpus"]
fn each_type_that_its_examples_contradict_is_reported() {
    let findings = findings(&corpus_pages("cam"));
    let contradictions = findings.iter().filter(|finding| finding["code"] == "wrong-type");
    let fields: BTreeSet<_> =
        contradictions.filter_map(|finding| finding["message"].as_str()?.split('`').nth(1)).collect();
    assert_eq!(fields, ["cost", "domains", "profile", "provider", "readme", "visibility"].into());
}
