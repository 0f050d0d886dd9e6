//! `check --fix`: looks up the findings' repairs in the files, tries them in memory, and writes those that hold.

mod files;
mod links;
mod locate;
mod rows;
mod trial;

use self::{files::Pages, trial::Trials};
use crate::{Builder, Checked, Error};

/// How much to attempt.
#[derive(Clone, Copy)]
pub(crate) struct Scope {
    /// Also adds a row for each key that only examples have.
    pub adds_rows: bool,
    /// How often the spec may be read again.
    pub most_trials: usize,
}

/// Repairs that hold, not yet written.
pub(crate) struct Plan {
    pub pages: Pages,
    /// The spec as it reads with them. None if there are none.
    pub checked: Option<Checked>,
    /// How many findings they clear.
    pub mended: usize,
    /// False if the trials ran out.
    pub is_complete: bool,
}

/// Goes on until nothing more can be mended, so that a second run has nothing to do.
pub(crate) fn plan(builder: &Builder, original: &Checked, scope: Scope) -> Result<Plan, Error> {
    let mut plan = Plan { pages: Pages::of(&builder.spec), checked: None, mended: 0, is_complete: true };
    let mut trials = Trials { builder, left: scope.most_trials, ran_out: false };
    // How many repairs, and how many rows, are known to fail on the pages as they now are.
    let mut refused = (0, 0);
    loop {
        let checked = plan.checked.as_ref().unwrap_or(original);
        let mends = locate::mends(checked, &mut plan.pages)?;
        let mut held = None;
        if mends.len() != refused.0 {
            held = trials.sift(checked, &plan.pages, &mends, false);
            refused = (held.as_ref().map_or(mends.len(), |held| held.refused), 0);
        }
        if held.is_none() && scope.adds_rows {
            let rows = rows::mends(checked, &mut plan.pages)?;
            if rows.len() != refused.1 {
                held = trials.sift(checked, &plan.pages, &rows, true);
                refused = (0, held.as_ref().map_or(0, |held| held.refused));
            }
        }
        let Some(held) = held else { return Ok(Plan { is_complete: !trials.ran_out, ..plan }) };
        plan.pages.drafts = held.drafts;
        plan.mended += held.mended;
        plan.checked = Some(held.checked);
    }
}
