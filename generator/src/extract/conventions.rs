//! What the pages say once for all operations: errors, paging and the parameters of collections.

use std::collections::HashSet;

use super::{
    assembly::Assembly,
    codes,
    lexicon::{Lexicon, Term},
    listing::{Entry, TypeExpr},
    operations::{Draft, response},
    page::{Content, Outline},
    wire::Status,
};
use crate::{
    finding::Finding,
    model::{Field, Location, Method, Node, Operation, Origin, Paging, Parameter, Role, Shape, TypeId},
};

#[derive(Debug, Default)]
pub(super) struct Conventions {
    /// The fields of every page of a collection.
    pub page_fields: Vec<Field>,
    /// The query parameters of every collection.
    pub parameters: Vec<Parameter>,
    /// Error statuses, each with the one page that it holds for, if that page has operations.
    errors: Vec<(Option<usize>, Status)>,
    speaks_odata: bool,
    /// The types that error examples have been taken for.
    pub error_types: Vec<TypeId>,
}

fn explains_collections(outline: &Outline, section: usize) -> bool {
    outline.terms_around(section).any(&[Term::Paged, Term::Collections])
}

impl Conventions {
    /// Reads the pieces that belong to no operation, and takes from `free` the tables that it uses.
    pub fn read(
        outlines: &[Outline],
        free: &mut [Vec<usize>],
        drafts: &[Draft],
        lexicon: &Lexicon<'_>,
    ) -> (Self, HashSet<(usize, usize)>) {
        let mut conventions = Self::default();
        let mut used = HashSet::new();
        let with_operations: HashSet<_> =
            drafts.iter().filter(|draft| !draft.illustrates).map(|draft| draft.page).collect();
        for (page, outline) in outlines.iter().enumerate() {
            let is_general =
                outline.sections[0].title.terms.any(&[Term::Error, Term::General, Term::Grouping]);
            let scope = (with_operations.contains(&page) && !is_general).then_some(page);
            free[page].retain(|&index| {
                let taken = conventions.take(outline, index, scope, lexicon);
                used.extend(taken.then_some((page, index)));
                !taken
            });
        }
        for at in 0..conventions.parameters.len() {
            conventions.parameters[at].odata_filter =
                conventions.is_odata_filter(&conventions.parameters[at].field.name);
        }
        conventions.add_echoed_parameters(outlines);
        (conventions, used)
    }

    /// Reads one piece, and says whether it is a table that is now used up. `scope` is the page that errors hold for.
    fn take(&mut self, outline: &Outline, index: usize, scope: Option<usize>, lexicon: &Lexicon<'_>) -> bool {
        let piece = &outline.pieces[index];
        match (&piece.content, piece.entries()) {
            (Content::Statuses { statuses, .. }, _) => {
                let errors = statuses.iter().filter(|status| status.code >= 400);
                self.errors.extend(errors.map(|status| (scope, status.clone())));
            }
            _ if !explains_collections(outline, piece.section) => {}
            (Content::Listing(listed), Some(entries)) => {
                let titles = [
                    Some(&outline.sections[piece.section].title),
                    listed.column.as_ref(),
                    piece.label.as_deref(),
                ];
                let are_parameters = titles
                    .into_iter()
                    .flatten()
                    .any(|title| title.terms.any(&[Term::Parameters, Term::InQuery]))
                    || outline.lead(index).is_some_and(|lead| lead.terms.has(Term::Parameters));
                return self.take_table(entries, are_parameters, lexicon);
            }
            (Content::Prose(prose), _) => {
                self.speaks_odata |= prose.lower.contains("odata");
                self.take_mentions(prose, lexicon);
            }
            _ => {}
        }
        false
    }

    /// A page commonly repeats the parameters that chose it.
    fn add_echoed_parameters(&mut self, outlines: &[Outline]) {
        let examples = || {
            outlines
                .iter()
                .flat_map(|outline| &outline.pieces)
                .filter_map(|piece| piece.payload()?.node.as_ref())
        };
        for Parameter { field, .. } in
            self.parameters.iter().filter(|parameter| parameter.field.shape == Shape::Integer)
        {
            let is_new = self.page_fields.iter().all(|known| known.name != field.name);
            if is_new && examples().any(|node| node.get(&field.name).is_some()) {
                self.page_fields.push(Field { origin: Origin::Implied, default: None, ..field.clone() });
            }
        }
    }

    pub fn is_error(&self, id: &TypeId) -> bool {
        self.error_types.contains(id)
    }

    pub fn is_odata_filter(&self, name: &str) -> bool {
        name == "$filter" || (name == "filter" && self.speaks_odata)
    }

    fn take_table(&mut self, entries: &[Entry], are_parameters: bool, lexicon: &Lexicon<'_>) -> bool {
        let has = |terms: &[Term]| {
            entries.iter().any(|entry| terms.iter().any(|term| lexicon.is(*term, &entry.field.name)))
        };
        if !has(&[Term::PageNumber, Term::PageSize]) {
            // The links between pages are the same in every HAL API.
            return has(&[Term::NextLink]);
        }
        for entry in entries {
            let shape = match &entry.ty {
                TypeExpr::Scalar(shape) => shape.clone(),
                _ => usual_shape(&entry.field.name, lexicon),
            };
            let field = Field {
                name: entry.field.name.trim_start_matches('?').to_owned(),
                shape,
                required: false,
                ..entry.field.clone()
            };
            if are_parameters {
                self.parameters.retain(|known| known.field.name != field.name);
                self.parameters.push(Parameter { field, ..Parameter::default() });
            } else if self.page_fields.iter().all(|known| known.name != field.name) {
                self.page_fields.push(field);
            }
        }
        true
    }

    /// Takes the parameters that a sentence names as `?page` or as "the `filter` query parameter".
    fn take_mentions(&mut self, prose: &super::page::Prose, lexicon: &Lexicon<'_>) {
        let plain = prose.text.plain();
        let marked = prose
            .text
            .spans
            .iter()
            .filter(|span| span.code)
            .filter_map(|span| span.text.strip_prefix('?')?.split('=').next());
        let called =
            prose.lower.match_indices(" query param").filter_map(|(at, _)| plain[..at].rsplit(' ').next());
        let is_usual = |name: &&str| {
            [Term::PageNumber, Term::PageSize, Term::Expand].iter().any(|term| lexicon.is(*term, name))
                || name.starts_with('$')
                || matches!(*name, "filter" | "sort")
        };
        for name in marked.chain(called.map(|word| word.trim_matches(['\'', '"'])).filter(is_usual)) {
            let is_name =
                !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || "$_-[]".contains(c));
            if is_name && self.parameters.iter().all(|known| known.field.name != name) {
                let sentences = prose.text.description();
                let description = sentences
                    .split_inclusive(". ")
                    .find(|sentence| sentence.contains(name.trim_start_matches('$')))
                    .unwrap_or_default()
                    .trim()
                    .to_owned();
                let field =
                    Field { description, ..Field::new(name, usual_shape(name, lexicon), &prose.text.place) };
                self.parameters.push(Parameter { field, ..Parameter::default() });
            }
        }
    }
}

fn usual_shape(name: &str, lexicon: &Lexicon<'_>) -> Shape {
    if lexicon.is(Term::PageNumber, name) || lexicon.is(Term::PageSize, name) {
        Shape::Integer
    } else {
        Shape::String
    }
}

impl Assembly<'_> {
    /// `paged` says that the pages call the operation paginated; `example` is a body that it answers with.
    pub(super) fn apply_conventions(
        &mut self,
        operation: &mut Operation,
        page: usize,
        paged: bool,
        example: Option<&Node>,
    ) {
        for (scope, status) in &self.conventions.errors {
            let picks_nothing = status.code == 404 && !operation.path.contains('{');
            if scope.is_none_or(|scope| scope == page)
                && status.method.is_none_or(|method| method == operation.method)
                && !picks_nothing
            {
                response(operation, status.code, &status.description, &status.place);
            }
        }
        let Some(shape) = operation
            .responses
            .first()
            .and_then(|response| response.shape.clone())
            .filter(|_| operation.method == Method::Get)
        else {
            return;
        };
        let items = self.items_of(&shape, &operation.path);
        for parameter in &self.conventions.parameters {
            let expands =
                self.lexicon.is(Term::Expand, &parameter.field.name) && self.has_field(&shape, "_embedded");
            if (items.is_some() || expands)
                && operation.parameters.iter().all(|known| known.field.name != parameter.field.name)
            {
                operation.parameters.push(parameter.clone());
            }
        }
        if let Some(items) = items {
            self.add_paging(operation, items, paged, example);
        }
    }

    /// Says how to get the next page of a collection whose items stand under these keys.
    fn add_paging(
        &mut self,
        operation: &mut Operation,
        items: Vec<String>,
        paged: bool,
        example: Option<&Node>,
    ) {
        let next_link = match items.first().map(String::as_str) {
            Some("_embedded") => Some(vec!["_links".to_owned(), "next".to_owned()]),
            _ => example.and_then(|node| self.next_link(node, 0)),
        };
        let query = || {
            operation
                .parameters
                .iter()
                .filter(|parameter| parameter.location == Location::Query)
                .map(|parameter| &parameter.field)
        };
        let mut page_parameter = query()
            .find(|field| self.lexicon.is(Term::PageNumber, &field.name) && field.shape != Shape::String)
            .map(|field| field.name.clone());
        if paged && next_link.is_none() && query().next().is_none() {
            let message =
                "the list is said to be paginated but not how, so it was given the query parameter `page`";
            self.findings.push(
                Finding::new(codes::ASSUMED, &operation.place, message)
                    .with_help("list its query parameters, or give its `paging` in the config"),
            );
            let field = Field {
                origin: Origin::Implied,
                description: "The page to return, from 1.".to_owned(),
                ..Field::new("page", Shape::Integer, &operation.place)
            };
            operation.parameters.push(Parameter { field, ..Parameter::default() });
            page_parameter = Some("page".to_owned());
        }
        if let Some(parameter) = operation
            .parameters
            .iter_mut()
            .find(|parameter| Some(&parameter.field.name) == page_parameter.as_ref())
        {
            parameter.field.shape = Shape::Integer;
        }
        operation.paging = (next_link.is_some() || page_parameter.is_some()).then_some(Paging {
            items,
            next_link,
            page_parameter,
        });
    }

    fn has_field(&self, shape: &Shape, name: &str) -> bool {
        matches!(shape, Shape::Named(id) if self.model.types[id].fields().iter().any(|field| field.name == name))
    }

    /// The keys that lead to the items, if the shape is a collection's.
    fn items_of(&self, shape: &Shape, path: &str) -> Option<Vec<String>> {
        let id = match shape {
            Shape::Array(_) => return Some(Vec::new()),
            Shape::Named(id) => id,
            _ => return None,
        };
        let def = &self.model.types[id];
        if let Role::Page(item) = &def.role {
            return Some(vec!["_embedded".to_owned(), self.made.pages.get(item)?.1.clone()]);
        }
        let mut lists = def
            .fields()
            .iter()
            .filter(|field| matches!(&field.shape, Shape::Array(item) if matches!(**item, Shape::Named(_))));
        let only = lists
            .next()
            .filter(|_| lists.next().is_none() && def.role == Role::Body && !path.ends_with('}'))?;
        Some(vec![only.name.clone()])
    }

    fn next_link(&self, node: &Node, depth: usize) -> Option<Vec<String>> {
        node.members().iter().find_map(|(key, value)| {
            let is_url = value.as_str().is_some_and(|text| text.starts_with("http") || text.starts_with('/'))
                || value.get("href").is_some();
            if self.lexicon.is(Term::NextLink, key)
                && (is_url || (value.json == crate::model::Json::Null && key != "next_page"))
            {
                return Some(vec![key.clone()]);
            }
            let mut path = (depth < 2).then(|| self.next_link(value, depth + 1))??;
            path.insert(0, key.clone());
            Some(path)
        })
    }
}
