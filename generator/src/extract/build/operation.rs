//! An operation, from all that was decided about it.

use super::{
    Types, access, alternatives, lower::Site, operation_names, paging, parameters, request, response, styles,
    wrap::Wrapper,
};
use crate::{
    extract::{
        decide::Reading,
        gather::Dossier,
        label::Served,
        lexicon::Term,
        names::camel,
        page::SectionId,
        signals::{Context, contents::Contents},
        wire::{after_prefix, leading_target, segments, words_of},
    },
    inflect::singular,
    model::{Method, Operation, Server, TypeId},
};

/// An operation while it is built.
pub(super) struct Draft<'a> {
    pub reading: &'a Reading<'a>,
    pub dossier: &'a Dossier<'a>,
    pub resource: String,
    /// Its name in upper camel case, which its types are named after.
    pub owner: String,
}

impl Draft<'_> {
    /// For rows that stand in this section.
    pub fn site(&self, section: SectionId) -> Site<'_> {
        Site {
            section,
            owner: &self.owner,
            resource: Some(&self.resource),
            owner_file: &self.dossier.place.file,
        }
    }

    pub fn wrapper<'s>(&self, suffix: &'s str) -> Wrapper<'s> {
        Wrapper { section: self.dossier.section, suffix }
    }

    /// The type that the end of the path names: `PetToy` or else `Toy` for `/pets/{id}/toys`.
    pub fn noun_type(&self, types: &Types<'_>) -> Option<TypeId> {
        let Dossier { section, endpoint, .. } = self.dossier;
        let compound = words_of(&endpoint.path)
            .nth_back(1)
            .map(|parent| format!("{} {}", singular(parent), self.dossier.noun()));
        compound
            .and_then(|compound| types.named(*section, &compound))
            .or_else(|| types.of_word(*section, self.dossier.noun()))
    }
}

/// In the order of the readings.
pub(super) fn operations(readings: &[Reading<'_>], types: &mut Types<'_>) -> Vec<Operation> {
    let cx = types.cx;
    let names = operation_names::names(readings, types);
    let mut built: Vec<_> = readings
        .iter()
        .zip(names)
        .map(|(reading, id)| {
            let dossier = &reading.dossier;
            let resource = types.resources.of_operation(dossier.section, &dossier.endpoint.path);
            let draft = Draft { reading, dossier, owner: camel(&id), resource };
            (outline_of(&draft, id, cx), draft)
        })
        .collect();
    // Plain reads come first, so that the types made from their examples get the plain names. The order of the
    // pages plays no part.
    let mut order: Vec<_> = built.iter_mut().collect();
    order.sort_by_cached_key(|(operation, _)| {
        let Operation { method, path, .. } = operation;
        (*method != Method::Get, segments(path).count(), path.clone(), *method)
    });
    // A body that is only named may be of a type that another operation's example gives.
    for is_described in [true, false] {
        for (operation, draft) in order.iter_mut().map(|pair| (&mut pair.0, &pair.1)) {
            if draft.reading.gives.is(&Contents::Described) == is_described {
                response::add(operation, draft, types);
            }
            if draft.reading.sends.is(&Contents::Described) == is_described {
                operation.body = request::body(draft, types);
            }
            if is_described {
                parameters::add(operation, draft, types);
            } else {
                if operation.method == Method::Get && operation.response(304).is_some() {
                    response::make_conditional(operation);
                }
                paging::add(operation, draft, types);
                styles::add(operation, draft, types);
                alternatives::add_accept(operation, draft, types);
            }
        }
    }
    let operations: Vec<_> = built.into_iter().map(|(operation, _)| operation).collect();
    types.model.also_auth = access::also_needed(&operations, cx);
    operations
}

/// The operation without its inputs and outputs.
fn outline_of(draft: &Draft<'_>, id: String, cx: Context<'_>) -> Operation {
    let dossier = draft.dossier;
    let main = dossier.accounts.first();
    let prose = main.into_iter().flat_map(|account| &account.prose);
    let described = prose.filter(|said| {
        said.cue.side.is_none() && !said.cue.terms.has(Term::Example) && said.prose.describes()
    });
    let paragraphs: Vec<_> = described.take(2).map(|said| said.prose).collect();
    let says_deprecated = |lower: &str| cx.lexicon.after(lower, Term::Deprecated).is_some_and(|at| at < 32);
    let (server, path) = address(draft, cx);
    Operation {
        id,
        resource: draft.resource.clone(),
        method: dossier.method(),
        path,
        server,
        summary: operation_names::summary(dossier, cx),
        description: paragraphs.iter().map(|prose| prose.text.description()).collect::<Vec<_>>().join("\n\n"),
        deprecated: main.is_some() && cx.outline[dossier.section].title.terms.has(Term::Deprecated)
            || paragraphs
                .iter()
                .any(|prose| prose.terms.has(Term::Deprecated) && says_deprecated(&prose.lower)),
        access: access::read(dossier, cx),
        place: dossier.place.clone(),
        ..Operation::default()
    }
}

/// Its server, where that is not the API's, and its path.
fn address(draft: &Draft<'_>, cx: Context<'_>) -> (Option<Server>, String) {
    let (endpoint, base) = (draft.dossier.endpoint, &cx.habits.base);
    let path = endpoint.full_path();
    let of_folder = cx
        .settings
        .of(&draft.dossier.place.file, |folder| &folder.base_url)
        .filter(|(_, place)| Some(place) != base.place.as_ref());
    if let Some((target, _)) = of_folder.and_then(|(url, _)| leading_target(url, false)) {
        let base_path = target.path.trim_end_matches('/').to_owned();
        // A route that spells the folder's base path keeps it, and is not given it twice.
        let base_path = if after_prefix(&path, &base_path).is_some() { String::new() } else { base_path };
        return (Some(Server { origin: target.origin, base_path }), path);
    }
    let written = endpoint.written.first().map(|route| &route.target);
    let server = match draft.reading.served.answer() {
        Some(Served::OutsideBase) => Some(Server::default()),
        Some(Served::OnItsOwnHost) => written.map(|target| Server {
            origin: target.origin.clone(),
            base_path: base
                .after(&target.path)
                .map_or("", |rest| &target.path[..target.path.len() - rest.len()])
                .to_owned(),
        }),
        Some(Served::UnderBase) | None => None,
    };
    (server, path)
}
