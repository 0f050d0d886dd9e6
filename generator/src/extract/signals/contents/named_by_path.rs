//! With nothing else to go by, a route such as `/pets` or `/pets/{id}` takes and gives the type that it names, if
//! there is one. It gets an `unsure` warning.

use super::*;

pub(super) fn vote(q: &Question<'_>) -> Option<Vote<Contents>> {
    let dossier = q.dossier;
    let is_one = singular(dossier.noun()) == dossier.noun();
    let is_usual = match dossier.method() {
        Method::Get => {
            q.side == Role::Output && (dossier.is_collection() || is_one || dossier.ends_in_parameter())
        }
        Method::Put | Method::Patch => dossier.ends_in_parameter(),
        Method::Post => dossier.is_collection(),
        _ => false,
    };
    let many = dossier.method() == Method::Get && dossier.is_collection();
    let named = Named { ty: Subject::OfPath, name: singular(dossier.noun()), many, ..Named::default() };
    is_usual.then(|| {
        Usual.vote(
            Contents::Named(named),
            dossier.place,
            "nothing says what it is, and the path names a type",
        )
    })
}
