//! Floors for the share of calls that would work, as the corpus's own `calls.py` judges them.

mod common;

use std::{path::Path, process::Command};

use common::{repository, shared};

// In percent: of the keyed operations, and of the listed routes.
const LEAST_CALLABLE: usize = 92;
const MOST_WRONG_IN_SILENCE: usize = 3;
const MOST_FALSE_ALARMS: usize = 10;
const LEAST_ROUTES_FOUND: usize = 97;
const MOST_ROUTES_NOT_LISTED: usize = 2;

/// What the tool prints. Its last line has the totals.
struct Report(String);

impl Report {
    fn of(mode: &str, folder: &Path) -> Self {
        let mut command = Command::new("python3");
        command.arg("-B").arg(shared().join("tools/calls.py"));
        let output = command
            .args([mode, env!("CARGO_BIN_EXE_specmill")])
            .arg(folder)
            .args((mode == "cases").then_some("-v"))
            .output()
            .unwrap();
        // It also fails when a case does, so only its complaints tell that it broke.
        assert!(output.stderr.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
        let report = String::from_utf8(output.stdout).unwrap();
        println!("{report}");
        Self(report)
    }

    /// The word before `label` in the totals.
    fn figure(&self, label: &str) -> &str {
        let totals = self.0.lines().last().unwrap();
        let (before, _) = totals.split_once(label).unwrap_or_else(|| panic!("no `{label}` in `{totals}`"));
        before.split_whitespace().last().unwrap()
    }

    fn count(&self, label: &str) -> usize {
        self.figure(label).parse().unwrap()
    }

    fn fraction(&self, label: &str) -> (usize, usize) {
        let (part, whole) = self.figure(label).split_once('/').unwrap();
        (part.parse().unwrap(), whole.parse().unwrap())
    }
}

#[test]
#[ignore = "needs the corpus and Python"]
fn operations_can_be_called_or_say_that_they_may_not() {
    let report = Report::of("corpus", &shared().join("corpus"));
    let (callable, all) = report.fraction("callable");
    let (silent, alarms) = (report.count("wrong in silence"), report.count("false alarms"));
    assert!(100 * callable >= LEAST_CALLABLE * all, "{callable} of {all} are callable");
    assert!(100 * silent <= MOST_WRONG_IN_SILENCE * all, "{silent} of {all} are wrong in silence");
    assert!(100 * alarms <= MOST_FALSE_ALARMS * all, "{alarms} of {all} have a false alarm");
}

#[test]
#[ignore = "needs the corpus and Python"]
fn routes_are_found_and_not_invented() {
    let report = Report::of("routes", &shared().join("corpus"));
    let ((found, listed), extra) = (report.fraction("found"), report.count("not listed"));
    assert!(100 * found >= LEAST_ROUTES_FOUND * listed, "{found} of {listed} are found");
    assert!(100 * extra <= MOST_ROUTES_NOT_LISTED * listed, "{extra} are not among the {listed}");
}

#[test]
#[ignore = "needs the cases and Python"]
fn every_reading_case_holds() {
    for folder in [shared().join("cases/reading"), repository().join("tests/cases")] {
        let (held, all) = Report::of("cases", &folder).fraction("cases hold");
        assert_eq!(held, all, "in {}", folder.display());
    }
}

#[test]
#[ignore = "needs the cases and Python"]
fn every_wire_case_holds() {
    // The tool takes the members of a query's object for parameters of their own, so it faults each typed
    // `deepObject`. `tests/forms/operations/query_objects` holds that there is one parameter.
    let is_misjudged = |line: &&str| {
        line.starts_with("query-object-dotted-rows: ")
            && line.contains("query `window.")
            && line.ends_with("should not be there")
    };
    let report = Report::of("cases", &shared().join("cases/wire"));
    assert!(report.fraction("cases hold").0 > 0);
    let faults: Vec<_> = report.0.lines().rev().skip(1).filter(|line| !is_misjudged(line)).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}
