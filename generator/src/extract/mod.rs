//! Pages to a model: label, then build.
//!
//! [`page`] reads each block by itself. [`habits`] finds what the reference says once. [`signals`] vote on what each
//! piece is for, and [`decide`] counts the votes. [`gather`] and [`define`] bring the labelled pieces together,
//! [`build`] makes the model of them, and [`record`] accounts for every decision.

mod build;
pub(crate) mod codes;
mod decide;
mod define;
mod expr;
mod gather;
mod habits;
pub(crate) mod label;
mod lexicon;
pub(crate) mod listing;
mod names;
mod page;
pub(crate) mod record;
pub(crate) mod settings;
mod signals;
#[cfg(test)]
mod tests;
pub(crate) mod vote;
mod wire;

use std::collections::HashSet;

pub(crate) use self::settings::Options;
use self::{
    define::{Catalog, Menus, webhooks},
    gather::{Account, Endpoints, Roles, Sources, Stretch},
    habits::Habits,
    label::Role,
    lexicon::{Lexicon, Term},
    listing::Legend,
    page::{Outline, PieceId, SectionId},
    record::{Coverage, Explanation, Record},
    settings::{ReadAs, Settings},
    signals::Context,
    wire::{Route, words_of},
};
use crate::{
    document::{Block, Page},
    finding::Finding,
    inflect::key,
    model::{Method, Model, Place},
    parallel,
};

#[derive(Debug, Default)]
pub(crate) struct Extraction {
    pub model: Model,
    pub coverage: Coverage,
    /// Empty unless the options ask for it.
    pub explanation: Explanation,
    /// The indices of the route corrections that matched nothing.
    pub unused_route_corrections: Vec<usize>,
    /// The indices of the config's entries for blocks that matched nothing.
    pub unused_blocks: Vec<usize>,
}

pub(crate) fn extract(pages: &[Page], options: &Options, findings: &mut Vec<Finding>) -> Extraction {
    let (lexicon, settings) = (&Lexicon::new(&options.vocabulary), &options.reading);
    let outline = &read(pages, settings, lexicon, findings);

    let addresses = &decide::addresses(outline, settings, lexicon);
    let written = &decide::routes(outline, addresses, settings, lexicon);
    let mut stretches = gather::stretches(outline, written);
    for stretch in stretches.iter_mut().filter(|stretch| !stretch.illustrates) {
        stretch.pieces.retain(|piece| !webhooks::is_of_event(outline, *piece, stretch.section, lexicon));
    }
    let stretches = &stretches;
    let (tables, details) = &decide::details(outline, stretches, settings, lexicon);
    let habits = &Habits::read(outline, stretches, tables, settings, lexicon);
    findings.extend(written.iter().filter_map(|written| habits.base.doubled(&written.route)));

    let relative = |route: &Route| habits.base.relative(route);
    let endpoints =
        &Endpoints::new(outline, stretches, tables, &relative, &options.route_corrections, findings);
    let roles = decide::roles(outline, stretches, tables, settings, lexicon);
    let sources = Sources { outline, lexicon, tables, endpoints };
    let accounts: Vec<_> = stretches
        .iter()
        .zip(&roles)
        .map(|(stretch, roles)| Account::new(stretch, roles, sources, findings))
        .collect();
    let free = &free_pieces(outline, stretches, &roles, habits, settings);
    let menus = &Menus::read(pages, outline, lexicon);
    let defining: Vec<_> =
        free.iter().copied().filter(|piece| !menus.has_tags_as_rows(outline, *piece)).collect();
    let definitions = define::definitions(outline, tables, &defining, habits.hal.is_some(), lexicon);
    let operations = stretches.iter().filter(|stretch| !stretch.illustrates).map(|stretch| stretch.section);
    let catalog = &Catalog::new(outline, menus, definitions, &operations.collect(), lexicon);

    let cx = Context { outline, lexicon, settings, habits, catalog, endpoints };
    let dossiers =
        gather::dossiers(&accounts, endpoints, |section, path| strangeness(catalog, section, path));
    let readings = &decide::operations(&dossiers, cx);
    let built = build::model(cx, stretches, readings, free, &options.fallback_title, findings);

    let reads = || readings.iter().filter(|reading| reading.dossier.method() == Method::Get);
    let describes_answers = reads().filter(|reading| !reading.gives.is_guess()).count() * 2 > reads().count();
    let record = Record {
        cx,
        addresses,
        written,
        details,
        accounts: accounts.iter().zip(&roles).collect(),
        readings,
        built: &built,
        describes_answers,
    };
    record.report_doubts(findings);
    let coverage = record.coverage(findings);
    let explanation = if options.explains { record.explanation() } else { Explanation::default() };
    let is_unused =
        |at: &usize| !outline.pieces().any(|(id, _)| settings.blocks[*at].applies_to(outline, id));
    Extraction {
        model: built.model,
        coverage,
        explanation,
        unused_route_corrections: (0..options.route_corrections.len())
            .filter(|at| !endpoints.corrected.contains(at))
            .collect(),
        unused_blocks: (0..settings.blocks.len()).filter(is_unused).collect(),
    }
}

fn read(pages: &[Page], settings: &Settings, lexicon: &Lexicon<'_>, findings: &mut Vec<Finding>) -> Outline {
    // The one habit that reading a row depends on.
    let legend = Legend::of(pages, lexicon.vocabulary);
    let outlines = parallel::map_with_findings(pages, findings, |page, findings| {
        if let Some(finding) = skipped(page, lexicon) {
            findings.push(finding);
            return None;
        }
        let legend = settings.of(&page.path, |folder| &folder.marks).map_or(&legend, |(legend, _)| legend);
        Some(page::read(page, legend, lexicon, findings))
    });
    Outline::join(outlines.into_iter().flatten())
}

/// The pieces that may define a type or be an example of one: those of no operation and no habit.
fn free_pieces(
    outline: &Outline,
    stretches: &[Stretch<'_>],
    roles: &[Roles],
    habits: &Habits,
    settings: &Settings,
) -> Vec<PieceId> {
    let mut taken: HashSet<PieceId> = HashSet::new();
    for (stretch, roles) in stretches.iter().zip(roles).filter(|(stretch, _)| !stretch.illustrates) {
        let is_taken = |piece: &&PieceId| {
            roles
                .get(piece)
                .map_or(outline[**piece].listed().is_none(), |decision| !decision.is(&Role::Defines))
        };
        taken.extend(stretch.pieces.iter().filter(is_taken));
    }
    let is_ignored =
        |id: PieceId| settings.block(outline, id).is_some_and(|entry| entry.is == ReadAs::Role(Role::Ignore));
    outline
        .pieces()
        .map(|(id, _)| id)
        .filter(|id| !taken.contains(id) && !habits.pieces.contains_key(id) && !is_ignored(*id))
        .collect()
}

/// How little the page of a section is about a path: it defines that type, some other, or none.
fn strangeness(catalog: &Catalog<'_>, section: SectionId, path: &str) -> u8 {
    match catalog.main(section) {
        Some(main) => u8::from(Some(key(&catalog[main].name)) != words_of(path).next_back().map(key)),
        None => 2,
    }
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
