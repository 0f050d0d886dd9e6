//! `check --fix`: looks up the findings' repairs in the files, tries them in memory, and writes those that hold.

mod files;
mod links;
mod locate;
mod rows;
mod trial;

use self::{files::Pages, trial::Trials};
use crate::{Builder, Checked, Error};

/// Repairs that hold, not yet written.
pub(crate) struct Plan {
    pub pages: Pages,
    /// The spec as it reads with them. None if there are none.
    pub checked: Option<Checked>,
    /// How many findings they clear.
    pub mended: usize,
}

/// How many findings have a repair. None is tried, since each trial takes as long as a check.
pub(crate) fn most_mended(builder: &Builder, checked: &Checked) -> Result<usize, Error> {
    Ok(locate::mends(checked, &mut Pages::of(&builder.spec))?.iter().map(|mend| mend.clears.len()).sum())
}

/// Goes on until nothing more can be mended, so that a second run has nothing to do.
///
/// `adds_rows` also adds a row for each key that only examples have.
pub(crate) fn plan(builder: &Builder, original: &Checked, adds_rows: bool) -> Result<Plan, Error> {
    let mut plan = Plan { pages: Pages::of(&builder.spec), checked: None, mended: 0 };
    let trials = Trials { builder };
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
        if held.is_none() && adds_rows {
            let rows = rows::mends(checked, &mut plan.pages)?;
            if rows.len() != refused.1 {
                held = trials.sift(checked, &plan.pages, &rows, true);
                refused = (0, held.as_ref().map_or(0, |held| held.refused));
            }
        }
        let Some(held) = held else { return Ok(plan) };
        plan.pages.drafts = held.drafts;
        plan.mended += held.mended;
        plan.checked = Some(held.checked);
    }
}
