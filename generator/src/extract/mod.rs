//! Pages to a model: small recognisers, each for one form, and name resolution.
//!
//! [`page`] recognises each block by itself. [`operations`] and [`types`] then decide what it belongs to.

mod assembly;
pub(crate) mod codes;
mod conventions;
mod coverage;
mod errors;
mod lexicon;
pub(crate) mod listing;
mod loose;
mod names;
mod operations;
mod page;
mod resources;
#[cfg(test)]
mod tests;
mod types;
mod wire;

use std::collections::HashSet;

pub(crate) use self::coverage::Coverage;
#[cfg(feature = "cli")]
pub(crate) use self::coverage::Tally;
use self::{
    assembly::Assembly,
    conventions::Conventions,
    lexicon::{Lexicon, Term},
    operations::{Base, Draft, Endpoints, Facts},
    page::{Cue, Outline},
    resources::Resources,
    types::{Catalog, Hal},
};
use crate::{
    document::{Block, Page},
    finding::Finding,
    model::{AuthScheme, Method, Model, Place},
    parallel,
    vocabulary::Vocabulary,
};

/// What a config says about reading the pages.
#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    pub vocabulary: Vocabulary,
    /// The API's name where the pages give none.
    pub fallback_title: String,
    /// Routes to read as other routes, each as a method and a path after the base path. Parameter names do not count.
    pub route_corrections: Vec<((Method, String), (Method, String))>,
}

#[derive(Debug, Default)]
pub(crate) struct Extraction {
    pub model: Model,
    pub coverage: Coverage,
    /// The indices of the route corrections that matched nothing.
    pub unused_route_corrections: Vec<usize>,
}

pub(crate) fn extract(pages: &[Page], options: &Options, findings: &mut Vec<Finding>) -> Extraction {
    let lexicon = &Lexicon::new(&options.vocabulary);
    let (outlines, drafts, base) = &read_pages(pages, lexicon, findings);
    let mut endpoints = Endpoints::new(outlines, drafts, &options.route_corrections, findings);
    let tables: Vec<_> = drafts
        .iter()
        .map(|draft| operations::operation_tables(&outlines[draft.page], draft, lexicon))
        .collect();
    let sort = |(index, draft): (usize, _)| {
        Facts::new(index, draft, &outlines[drafts[index].page], &tables[index], &mut endpoints, findings)
    };
    let facts: Vec<_> = drafts.iter().enumerate().map(sort).collect();
    let mut free = free_pieces(outlines, drafts, &tables);
    let (conventions, mut claimed) = Conventions::read(outlines, &mut free, drafts, lexicon);
    for (draft, tables) in drafts.iter().zip(&tables) {
        claimed.extend(tables.iter().map(|(piece, _)| (draft.page, *piece)));
    }
    let hal = Hal::detect(outlines);
    let catalog = Catalog::new(outlines, types::definitions(outlines, &free, hal.is_some(), lexicon));
    let resources = Resources::new(outlines, drafts, lexicon);
    let route_words = endpoints.all.iter().flat_map(|endpoint| wire::segments(&endpoint.path));
    let mut assembly = Assembly {
        outlines,
        lexicon,
        catalog: &catalog,
        resources: &resources,
        hal: hal.as_ref(),
        route_nouns: route_words.map(names::key).collect(),
        findings,
        model: blank_model(outlines, base, hal.as_ref(), options, lexicon),
        conventions,
        ids: vec![None; catalog.definitions.len()],
        claimed,
        made: assembly::Made::default(),
    };
    assembly.add_types();
    let errors: Vec<_> =
        free.iter().enumerate().flat_map(|(page, free)| assembly.add_loose_examples(page, free)).collect();
    assembly.add_operations(&endpoints, &facts);
    assembly.settle_errors(&errors);
    assembly.untype_links_to_bodies();
    let coverage = assembly.coverage(&endpoints, &facts.iter().flat_map(Facts::routed).collect());
    let unused_route_corrections =
        (0..options.route_corrections.len()).filter(|index| !endpoints.corrected.contains(index)).collect();
    Extraction { model: finish(assembly), coverage, unused_route_corrections }
}

/// Each page's outline and the drafts of its operations, with every route relative to the base.
fn read_pages(
    pages: &[Page],
    lexicon: &Lexicon<'_>,
    findings: &mut Vec<Finding>,
) -> (Vec<Outline>, Vec<Draft>, Base) {
    let legend = &listing::Legend::of(pages, lexicon.vocabulary);
    let outlines = parallel::map_with_findings(pages, findings, |page, findings| {
        if let Some(finding) = skipped(page, lexicon) {
            findings.push(finding);
            return None;
        }
        Some(page::outline(page, lexicon, legend, findings))
    });
    let mut outlines: Vec<_> = outlines.into_iter().flatten().collect();
    types::graft(&mut outlines, lexicon);
    let mut drafts: Vec<_> = outlines
        .iter_mut()
        .enumerate()
        .flat_map(|(page, outline)| operations::drafts(page, outline, lexicon))
        .collect();
    let base = Base::find(&outlines, &drafts, lexicon);
    for draft in &mut drafts {
        draft.illustrates |= base.excludes(draft, &outlines[draft.page]);
        if !draft.illustrates {
            base.report_strays(draft, &outlines[draft.page], findings);
        }
    }
    base.apply(&mut outlines, findings);
    (outlines, drafts, base)
}

/// What the pages say of the API as a whole, with no types and no operations yet.
fn blank_model(
    outlines: &[Outline],
    base: &Base,
    hal: Option<&Hal>,
    options: &Options,
    lexicon: &Lexicon<'_>,
) -> Model {
    let (title, description) =
        front_page(outlines).unwrap_or((options.fallback_title.clone(), String::new()));
    Model {
        title,
        description,
        origin: base.origin.clone(),
        base_path: base.path.clone(),
        auth: operations::auth_schemes(outlines, lexicon),
        curie: hal.and_then(|hal| hal.curie.clone()),
        ..Model::default()
    }
}

fn finish(assembly: Assembly<'_>) -> Model {
    let Assembly { mut model, ids, findings, catalog, resources, .. } = assembly;
    assume_bearer(&mut model, findings);
    resources.describe(&mut model, |page, section| {
        ids[catalog.at(page, section).filter(|index| section != 0 || catalog.definitions[*index].is_main)?]
            .clone()
    });
    model.examples.sort_by(|a, b| a.place.cmp(&b.place));
    crate::unify::share_identical_parts(&mut model);
    types::shorten_shared(&mut model);
    model
}

/// The finding for a page that is a draft or a template, whose types and routes are not the API's.
fn skipped(page: &Page, lexicon: &Lexicon<'_>) -> Option<Finding> {
    let name = page.path.rsplit('/').next()?.to_lowercase();
    let says = |key: &str, value: &str| page.front_matter.get(key).is_some_and(|known| known == value);
    let heading = page.blocks.iter().find_map(|block| match block {
        Block::Heading(heading) => Some(heading.text.plain().to_lowercase()),
        _ => None,
    });
    let stands_in = heading.is_some_and(|title| {
        title.starts_with(['[', '<', '{'])
            || lexicon.scan(&title).next().is_some_and(|(_, terms)| terms.has(Term::Example))
    });
    let what = if says("draft", "true")
        || says("published", "false")
        || name.split('.').skip(1).any(|part| lexicon.is(Term::Draft, part))
    {
        "a draft"
    } else if stands_in && lexicon.terms(&name).has(Term::Template) {
        "a template for other pages"
    } else {
        return None;
    };
    let place = Place { file: page.path.clone(), line: 1, column: 1 };
    Some(
        Finding::new(codes::PAGE_SKIPPED, &place, format!("this page is {what}, so it was not read"))
            .with_help("to have it read, rename it or change its front matter"),
    )
}

/// For each page, the pieces that no operation has taken.
fn free_pieces(outlines: &[Outline], drafts: &[Draft], tables: &[Vec<(usize, Cue)>]) -> Vec<Vec<usize>> {
    let mut taken = HashSet::new();
    for (draft, tables) in drafts.iter().zip(tables).filter(|(draft, _)| !draft.illustrates) {
        let is_listing =
            |piece: &usize| matches!(outlines[draft.page].pieces[*piece].content, page::Content::Listing(_));
        let pieces = draft
            .pieces
            .iter()
            .copied()
            .filter(|piece| !is_listing(piece))
            .chain(tables.iter().map(|(piece, _)| *piece));
        taken.extend(pieces.map(|piece| (draft.page, piece)));
    }
    let free = |(page, outline): (usize, &Outline)| {
        (0..outline.pieces.len()).filter(|piece| !taken.contains(&(page, *piece))).collect()
    };
    outlines.iter().enumerate().map(free).collect()
}

/// The title and the opening of the front page, the page titled after the API, or the only page.
fn front_page(outlines: &[Outline]) -> Option<(String, String)> {
    let is_front = |outline: &&Outline| {
        !outline.path.contains('/')
            && ["readme", "index", "_index"].iter().any(|name| outline.stem().eq_ignore_ascii_case(name))
    };
    let names_api = |outline: &&Outline| outline.sections[0].title.text.split(' ').any(|word| word == "API");
    let only = outlines.first().filter(|_| outlines.len() == 1);
    let front = outlines
        .iter()
        .find(is_front)
        .or(outlines.iter().find(names_api).filter(|outline| !outline.path.contains('/')))
        .or(only)?;
    let title = &front.sections[0].title.text;
    (!is_front(&front) || title != front.stem()).then(|| (title.clone(), front.description(0)))
}

/// Scopes belong to tokens, and a token whose way is not given goes in `Authorization: Bearer`.
fn assume_bearer(model: &mut Model, findings: &mut Vec<Finding>) {
    if let Some(scoped) = model
        .operations
        .iter()
        .find(|operation| !operation.access.scopes.is_empty())
        .filter(|_| model.auth.is_empty())
    {
        let finding = Finding::new(
            codes::ASSUMED,
            &scoped.place,
            "the pages name token scopes but not how a token is sent, so it is sent as a bearer token",
        );
        findings.push(finding.with_help("show the header in an example, or give `auth` in the config"));
        model.auth.push(AuthScheme::Bearer);
    }
}
