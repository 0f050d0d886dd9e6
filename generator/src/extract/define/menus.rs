//! Lists and tables whose items each point to a type. Pieces keep no links of these, so the blocks are read.

use std::collections::HashMap;

use super::wording::tokens;
use crate::{
    document::{Block, Item, Page, Table, Text},
    extract::{
        lexicon::{Lexicon, Term},
        listing::{self, Listing, TypeExpr},
        page::{Outline, PieceId, SectionId},
    },
    inflect::key,
    model::Place,
    vocabulary::fields as words,
};

/// How many words may stand around the link in a cell that is only a type: "an array of … objects".
const WORDS_AROUND: usize = 4;

#[derive(Debug)]
pub(crate) struct Menu {
    pub rows: Vec<MenuRow>,
    pub piece: Option<PieceId>,
}

#[derive(Debug)]
pub(crate) struct MenuRow {
    pub tags: Vec<String>,
    pub ty: TypeExpr,
    pub place: Place,
}

#[derive(Debug, Default)]
pub(crate) struct Menus(HashMap<SectionId, Vec<Menu>>);

impl Menus {
    pub fn read(pages: &[Page], outline: &Outline, lexicon: &Lexicon<'_>) -> Self {
        let mut menus = Self::default();
        let roots: HashMap<_, _> =
            outline.pages().map(|page| (&outline[page].path, outline[page].root)).collect();
        for page in pages {
            let Some(&root) = roots.get(&page.path) else { continue };
            let headed: HashMap<_, _> =
                outline.sections_under(root).map(|at| (&outline[at].place, at)).collect();
            let mut section = root;
            for block in &page.blocks {
                let (rows, place) = match block {
                    Block::Heading(heading) => {
                        section = headed.get(&heading.text.place).copied().unwrap_or(section);
                        continue;
                    }
                    Block::List(items) if !items.is_empty() => {
                        (items.iter().map(|item| of_item(item, lexicon)).collect(), &items[0].text.place)
                    }
                    Block::Table(table) => (of_table(table, lexicon), &table.place),
                    _ => continue,
                };
                let Some(rows) = rows.filter(|rows: &Vec<_>| rows.len() > 1) else { continue };
                let piece = outline
                    .pieces_of(section)
                    .find(|at| outline[*at].place == *place && outline[*at].listed().is_some());
                let is_fields =
                    piece.is_some_and(|at| lists_fields(outline, at) && !is_announced(outline, at, lexicon));
                if !is_fields {
                    menus.0.entry(section).or_default().push(Menu { rows, piece });
                }
            }
        }
        menus
    }

    pub fn of(&self, section: SectionId) -> &[Menu] {
        self.0.get(&section).map_or(&[], Vec::as_slice)
    }

    /// Whether a piece looks like fields, but has tags for their names.
    pub fn has_tags_as_rows(&self, outline: &Outline, piece: PieceId) -> bool {
        let is_its =
            |menu: &Menu| menu.piece == Some(piece) && menu.rows.iter().all(|row| !row.tags.is_empty());
        lists_fields(outline, piece) && self.of(outline[piece].section).iter().any(is_its)
    }
}

fn lists_fields(outline: &Outline, piece: PieceId) -> bool {
    outline[piece].listed().is_some_and(|listed| matches!(listed.listing, Listing::Fields(_)))
}

/// Fields too have a type each. Tags are announced as forms, or stand under the name of a field above.
fn is_announced(outline: &Outline, piece: PieceId, lexicon: &Lexicon<'_>) -> bool {
    let column = outline[piece].listed().and_then(|listed| listed.column.as_ref());
    let mut above = outline.pieces_before(piece).filter_map(|at| outline[at].entries()).flatten();
    column.is_some_and(|column| above.any(|row| key(&row.field.name) == key(&column.text)))
        || outline.lead_in(piece).is_some_and(|lead| {
            [words::FORMS, words::DEPENDS].iter().any(|list| lexicon.vocabulary.has(list, lead.lower))
                && !lead.terms.any(&[Term::Members, Term::Parameters])
        })
}

/// The type that a text links to, or a list of it.
pub(super) fn linked_type(text: &Text, lexicon: &Lexicon<'_>) -> Option<TypeExpr> {
    let at =
        text.spans.iter().position(|span| span.link.as_ref().is_some_and(|link| !link.contains("://")))?;
    let link = &text.spans[at].link;
    let name: String =
        text.spans[at..].iter().take_while(|span| span.link == *link).map(|span| &*span.text).collect();
    let before: String = text.spans[..at].iter().filter(|span| !span.code).map(|span| &*span.text).collect();
    let is_list = lexicon.terms(&before.to_lowercase()).has(Term::Many) || text.plain().contains("[]");
    let reference = listing::Reference { name: name.trim_end_matches("[]").to_owned(), link: link.clone() };
    let named = TypeExpr::Named { reference, fallback: None };
    Some(if is_list { TypeExpr::Array(Box::new(named)) } else { named })
}

/// "[Card](#card)", "`card`: [Card](#card)", "[Card](#card), if `type` is `card`"
fn of_item(item: &Item, lexicon: &Lexicon<'_>) -> Option<MenuRow> {
    let text = &item.text;
    let before = Text {
        spans: text.spans.iter().take_while(|span| span.link.is_none()).cloned().collect(),
        place: text.place.clone(),
    };
    let ty = match linked_type(text, lexicon) {
        Some(ty) => Some(ty).filter(|_| before.plain().split_whitespace().count() <= WORDS_AROUND + 2)?,
        None => named_type(text)?,
    };
    let is_linked = before.spans.len() < text.spans.len();
    let leading = tokens(&before.description()).into_iter().filter(|token| token.is_marked && is_linked);
    let tags = match super::Condition::read(&text.description(), lexicon) {
        Some(condition) => condition.values,
        None => leading.map(|token| token.text).collect(),
    };
    Some(MenuRow { tags, ty, place: text.place.clone() })
}

/// A text that is only a name with a capital.
fn named_type(text: &Text) -> Option<TypeExpr> {
    let plain = text.plain();
    let name = plain.trim();
    let is_name = name.starts_with(char::is_uppercase)
        && name.contains(char::is_lowercase)
        && name.chars().all(char::is_alphanumeric);
    is_name.then(|| TypeExpr::Named {
        reference: listing::Reference { name: name.to_owned(), link: None },
        fallback: None,
    })
}

/// Its first column has tags, and another nothing but types.
fn of_table(table: &Table, lexicon: &Lexicon<'_>) -> Option<Vec<MenuRow>> {
    let title = table.header.first()?;
    let lower = title.plain().to_lowercase();
    let has = |list| lexicon.vocabulary.has(list, &lower.replace('_', " "));
    let is_of_tags = (has(words::TAG_NAME)
        || has(words::KIND_COLUMN)
        || lower == "value"
        || title.spans.iter().any(|span| span.code))
        && !has(words::FIELD_COLUMN);
    let column = |column: usize| {
        let title = table.header[column].plain().to_lowercase();
        let is_of_types = lexicon.terms(&title).any(&[Term::TypeWord, Term::InBody, Term::Holder]);
        let row = |row: &crate::document::Row| {
            let (tags, cell) = (tokens(&row.cells.first()?.text.plain()), &row.cells.get(column)?.text);
            let around = cell
                .spans
                .iter()
                .filter(|span| span.link.is_none())
                .flat_map(|span| span.text.split_whitespace());
            let ty = linked_type(cell, lexicon).filter(|_| around.count() <= WORDS_AROUND);
            let ty = ty.or_else(|| named_type(cell).filter(|_| is_of_types))?;
            let is_one = tags.len() == 1 || row.cells[0].text.plain().contains(',');
            is_one.then(|| MenuRow {
                tags: tags.into_iter().map(|tag| tag.text).collect(),
                ty,
                place: row.place.clone(),
            })
        };
        table.rows.iter().map(row).collect()
    };
    (1..table.header.len()).filter(|_| is_of_tags).find_map(column)
}
