//! An example shows the spelling: `id=1&id=2`, `id[]=1`, `id[0]=1`, `id=1,2`, `id=1|2`, `id=[1,2]`, `page[size]=5`
//! or `page.size=5`.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Style>> {
    let forms =
        q.dossier.requests().filter_map(|request| Some(&request.form.as_ref()?.1)).filter(|_| q.in_form);
    let queries = q.dossier.targets().map(|target| &target.query).filter(|_| !q.in_form);
    let styles = forms.chain(queries).filter_map(|pairs| style_shown(q.name(), pairs));
    // One value among several may have commas of its own.
    let style = styles.min_by_key(|style| style.separator().is_some())?;
    Some(Shown.vote(style, q.dossier.place, "an example spells it so"))
}
