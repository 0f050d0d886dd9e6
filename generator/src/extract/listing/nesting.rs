//! Folds rows into a tree, by their dots, brackets and indentation.

use std::collections::{HashMap, HashSet};

use super::{Context, Entry, Listing, SentIn, TypeExpr, blanket, codes, draft::Draft};
use crate::{
    finding::Finding,
    model::{Location, Place, Shape},
    vocabulary::{Vocabulary, fields as words},
};

/// A name with more steps than this stays whole.
const MAX_STEPS: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Step {
    Key(String),
    /// `[]`: an item of an array.
    Item,
    /// `[key]`: any value of a map.
    AnyKey,
}

#[derive(Default)]
struct Node {
    row: Option<Entry>,
    /// Of the first row at or under it.
    place: Place,
    sent_in: Option<SentIn>,
    children: Vec<(Step, Node)>,
    index: HashMap<Step, usize>,
}

/// The entries of finished drafts.
pub(super) fn fold(drafts: Vec<Draft>, context: Context<'_>, findings: &mut Vec<Finding>) -> Vec<Entry> {
    fold_as(drafts, blanket::is_flat(context), context, findings)
}

/// The fields of a body, or the array that it is where the rows are `[]` and `[].id`.
pub(super) fn fold_body(
    mut drafts: Vec<Draft>,
    context: Context<'_>,
    findings: &mut Vec<Finding>,
) -> Listing {
    let member = |name: &str| {
        let (index, rest) = name.trim_start_matches('$').split_once("].")?;
        let is_item = steps(&format!("{index}]"), context.vocabulary) == [Step::Item];
        (is_item && !rest.is_empty()).then(|| rest.to_owned())
    };
    let are_members = drafts
        .iter()
        .filter(|draft| draft.depth == 0)
        .all(|draft| draft.names.iter().all(|name| member(name).is_some()));
    let mut whole = match drafts.first() {
        Some(first) if first.names == ["[]"] => drafts.remove(0).entry,
        Some(first) if first.depth == 0 && are_members => Entry::named("", &first.entry.field.place),
        _ => return Listing::Fields(fold(drafts, context, findings)),
    };
    for name in drafts.iter_mut().flat_map(|draft| &mut draft.names) {
        *name = member(name).unwrap_or_else(|| name.clone());
    }
    if !matches!(whole.ty.meaning(), TypeExpr::Array(_)) {
        whole.ty = whole.ty.in_array();
    }
    if !drafts.is_empty() {
        whole.ty = with_fields(whole.ty, TypeExpr::Object(fold(drafts, context, findings)));
    }
    Listing::Whole(Box::new(whole))
}

fn fold_as(
    drafts: Vec<Draft>,
    is_flat: bool,
    context: Context<'_>,
    findings: &mut Vec<Finding>,
) -> Vec<Entry> {
    let mut root = Node::default();
    let mut parents: Vec<(usize, Vec<Step>)> = Vec::new();

    let holders: HashSet<String> = drafts
        .iter()
        .flat_map(|draft| &draft.names)
        .filter_map(|name| Some(name.rsplit_once(['.', '['])?.0.to_owned()))
        .collect();

    for mut draft in drafts {
        if !draft.names.iter().any(|name| holders.contains(name)) {
            draft.take_guess();
        }
        parents.truncate(parents.partition_point(|(depth, _)| *depth < draft.depth).min(MAX_STEPS));
        let mut last_path = Vec::new();
        for name in &draft.names {
            let mut entry = draft.entry.clone();
            let stays_whole = match entry.sent_in {
                Some(sent_in) => matches!(sent_in, SentIn::Parameter(Location::Query | Location::Header)),
                None => is_flat || is_flat_family(name, &root, context.vocabulary),
            };
            let mut path =
                if stays_whole { vec![Step::Key(name.clone())] } else { steps(name, context.vocabulary) };
            if stays_whole && name.ends_with("[]") && !matches!(entry.ty, TypeExpr::Array(_)) {
                entry.ty = entry.ty.in_array();
            }
            match parents.last() {
                Some((_, parent)) if !repeats(&path, parent) => {
                    drop(path.splice(0..0, parent.iter().cloned()))
                }
                _ => {}
            }
            if !matches!(path[0], Step::Key(_)) {
                path = vec![Step::Key(name.clone())];
            }
            // The one row "Items" under an array is about its items, not a field of theirs.
            if let ([only], TypeExpr::Array(item)) = (&draft.children[..], &mut entry.ty)
                && only.field.name == "Items"
            {
                **item = only.ty.clone();
            } else if !draft.children.is_empty() {
                entry.ty =
                    with_fields(entry.ty, TypeExpr::Object(without_prefix(&draft.children, &path).to_vec()));
            }
            entry.path = (path.len() > 1).then(|| name.clone());
            root.insert(&path, name, entry, findings);
            last_path = path;
        }
        parents.push((draft.depth, last_path));
    }
    unwrap_body(root.into_entries())
}

/// The fields listed under a field, where their names repeat its own: `address.city` under `address`.
fn without_prefix<'a>(mut children: &'a [Entry], path: &[Step]) -> &'a [Entry] {
    for step in path {
        if let (Step::Key(key), [only]) = (step, children)
            && only.implied
            && only.field.name == *key
            && let TypeExpr::Object(fields) = only.ty.core()
        {
            children = fields;
        }
    }
    children
}

/// The entries of drafts that may as well be values. `pot.fired` stays whole unless `pot` is among them.
pub(super) fn fold_names(
    drafts: Vec<Draft>,
    context: Context<'_>,
    findings: &mut Vec<Finding>,
) -> Vec<Entry> {
    let names: HashSet<&str> = drafts.iter().flat_map(|draft| &draft.names).map(String::as_str).collect();
    let has_parent =
        |name: &&str| name.split_once(['.', '[']).is_some_and(|(parent, _)| names.contains(parent));
    let is_flat = !names.iter().any(has_parent);
    fold_as(drafts, is_flat, context, findings)
}

/// Puts an entry named by a path into the earlier entry that the path starts with. Says whether there is one.
pub(super) fn adopt(entries: &mut Vec<Entry>, entry: &Entry, vocabulary: &Vocabulary) -> bool {
    fn place(entries: &mut Vec<Entry>, path: &[Step], entry: &Entry, is_nested: bool) -> bool {
        let [Step::Key(key), rest @ ..] = path else { return false };
        let inner = rest.strip_prefix(&[Step::Item]).unwrap_or(rest);
        let is_array = inner.len() < rest.len();
        let at = entries.iter().position(|known| known.field.name == *key && known.sent_in == entry.sent_in);
        let mut holder = match at {
            _ if inner.is_empty() && !is_nested => return false,
            None if inner.is_empty() => entry.clone(),
            Some(at) => entries[at].clone(),
            // With no row of its own, `price.max` may be one key, but `pots[].id` is not.
            None if is_nested || is_array => {
                Entry { implied: true, sent_in: entry.sent_in, ..Entry::named("", &entry.field.place) }
            }
            None => return false,
        };
        holder.field.name.clone_from(key);
        if is_array && !matches!(holder.ty.meaning(), TypeExpr::Array(_)) {
            holder.ty = holder.ty.in_array();
        }
        if !inner.is_empty() {
            let mut fields = match holder.ty.core() {
                TypeExpr::Object(fields) => fields.clone(),
                TypeExpr::Scalar(shape) if *shape != Shape::Any => return false,
                _ => Vec::new(),
            };
            if !place(&mut fields, inner, entry, true) {
                return false;
            }
            holder.ty = with_fields(holder.ty, TypeExpr::Object(fields));
        }
        match at {
            Some(at) => entries[at] = holder,
            None => entries.push(holder),
        }
        true
    }
    !matches!(entry.sent_in, Some(SentIn::Parameter(_)))
        && place(entries, &steps(&entry.field.name, vocabulary), entry, false)
}

/// Whether an indented name spells out its parent anyway.
fn repeats(path: &[Step], parent: &[Step]) -> bool {
    path.len() > 1 && path.first() == parent.first()
}

/// `page[size]` is a query parameter, unless `page` has a row.
fn is_flat_family(name: &str, root: &Node, vocabulary: &Vocabulary) -> bool {
    name.split_once('[').is_some_and(|(family, rest)| {
        vocabulary.is(words::FLAT_FAMILY, family)
            && !rest.starts_with(']')
            && !root.index.contains_key(&Step::Key(family.to_owned()))
    })
}

fn steps(name: &str, vocabulary: &Vocabulary) -> Vec<Step> {
    let whole = || vec![Step::Key(name.to_owned())];
    let mut steps = Vec::new();
    let mut rest = name.strip_prefix("$.").unwrap_or(name);
    while !rest.is_empty() {
        let closer =
            [('[', ']'), ('{', '}'), ('<', '>')].iter().find(|(opener, _)| rest.starts_with(*opener));
        let end = match closer {
            Some(&(opener, closer)) => {
                let Some(end) = rest.find(closer) else { return whole() };
                let inside = rest[1..end].trim_matches(['"', '\'']);
                let after_dot = name[..name.len() - rest.len()].ends_with('.');
                steps.push(match inside {
                    "" | "n" | "N" | "i" | "x" | "*" | "index" | "#" if opener == '[' => Step::Item,
                    _ if inside.parse::<u32>().is_ok() => Step::Item,
                    _ if opener != '[' || after_dot || inside.starts_with(['<', '{', ':']) => Step::AnyKey,
                    _ if steps.is_empty() && vocabulary.is(words::ANY_KEY, inside) => Step::AnyKey,
                    _ => Step::Key(inside.to_owned()),
                });
                end + 1
            }
            None => {
                // The dots of `@odata.type` are part of the key.
                let key_end = rest.find(['.', '[']).unwrap_or(rest.len());
                let end = if rest[..key_end].contains('@') { rest.len() } else { key_end };
                steps.push(match &rest[..end] {
                    "" => return whole(),
                    "*" | "additionalProperties" => Step::AnyKey,
                    "0" => Step::Item,
                    key if key.starts_with(|c: char| c.is_ascii_digit()) && !steps.is_empty() => {
                        return whole();
                    }
                    key => Step::Key(key.to_owned()),
                });
                end
            }
        };
        rest = rest[end..].strip_prefix('.').unwrap_or(&rest[end..]);
    }
    if steps.is_empty() || steps.len() > MAX_STEPS { whole() } else { steps }
}

impl Node {
    fn insert(&mut self, path: &[Step], name: &str, entry: Entry, findings: &mut Vec<Finding>) {
        let mut node = self;
        // `tags[]` of the type "array" is the array, not its item.
        let is_array = matches!(entry.ty.meaning(), TypeExpr::Array(_));
        let path = path.strip_suffix(&[Step::Item]).filter(|_| is_array).unwrap_or(path);
        for step in path {
            let at = *node.index.entry(step.clone()).or_insert(node.children.len());
            if at == node.children.len() {
                let child =
                    Node { place: entry.field.place.clone(), sent_in: entry.sent_in, ..Node::default() };
                node.children.push((step.clone(), child));
            }
            node = &mut node.children[at].1;
        }
        match &node.row {
            None => node.row = Some(entry),
            // A path parameter and a field of the body may share a name.
            Some(first) if first.sent_in != entry.sent_in => {
                node.children.push((Step::Key(String::new()), Node { row: Some(entry), ..Node::default() }));
            }
            Some(first) => findings.push(
                Finding::new(codes::DUPLICATE_ROW, &entry.field.place, format!("`{name}` is listed twice"))
                    .with_related(&first.field.place, "this one is used")
                    .with_help("remove one of them, or correct its name"),
            ),
        }
    }

    fn into_entries(self) -> Vec<Entry> {
        let mut entries = Vec::new();
        for (step, node) in self.children {
            node.push_entries(if let Step::Key(name) = step { name } else { "*".to_owned() }, &mut entries);
        }
        entries
    }

    fn push_entries(mut self, name: String, entries: &mut Vec<Entry>) {
        let is_namesake = |(step, _): &mut (Step, Node)| matches!(step, Step::Key(key) if key.is_empty());
        let mut siblings: Vec<_> =
            self.children.extract_if(.., is_namesake).map(|(_, node)| (name.clone(), node)).collect();
        // A number has no fields, so `price.gte` beside `price` is a name of its own.
        if self
            .row
            .as_ref()
            .is_some_and(|row| matches!(&row.ty, TypeExpr::Scalar(shape) if *shape != Shape::Any))
        {
            let keys = self.children.extract_if(.., |(step, _)| matches!(step, Step::Key(_)));
            siblings.extend(keys.filter_map(|(step, node)| match step {
                Step::Key(key) => Some((format!("{name}.{key}"), node)),
                _ => None,
            }));
        }
        let mut entry = self.into_entry();
        entry.field.name = name;
        entries.push(entry);
        for (name, node) in siblings {
            node.push_entries(name, entries);
        }
    }

    fn into_entry(mut self) -> Entry {
        let mut take = |wanted: Step| {
            let at = self.children.iter().position(|(step, _)| *step == wanted)?;
            Some(self.children.remove(at).1)
        };
        let (item, value) = (take(Step::Item), take(Step::AnyKey));
        let is_array = item.is_some();
        let inner = match item.or(value.filter(|_| self.children.is_empty())) {
            Some(mut inner) => {
                // `tags[].id` beside `tags.name`.
                inner.children.append(&mut self.children);
                Some(inner.into_entry())
            }
            None => None,
        };
        let implied = Entry { implied: true, sent_in: self.sent_in, ..Entry::named("", &self.place) };
        let (row, fields) = (self.row.take(), self.into_entries());
        let Some(mut inner) = inner else {
            let mut entry = row.unwrap_or(implied);
            if !fields.is_empty() {
                entry.ty = with_fields(entry.ty, TypeExpr::Object(fields));
            }
            return entry;
        };
        let held = match std::mem::take(&mut inner.ty) {
            // The row `notes.[key]` is about the values, so it is they that may be null.
            TypeExpr::Scalar(shape) if !is_array && shape != Shape::Any && inner.field.nullable => {
                inner.field.nullable = false;
                TypeExpr::Scalar(Shape::Nullable(Box::new(shape)))
            }
            held => held,
        };
        let mut entry = row.unwrap_or(inner);
        entry.ty = match entry.ty {
            ty if is_array && matches!(ty.meaning(), TypeExpr::Array(_)) => with_fields(ty, held),
            // A named kind of object stays one, whatever brackets its rows put after it.
            ty @ TypeExpr::Named { .. } if is_array && matches!(ty.meaning(), TypeExpr::Object(_)) => {
                with_fields(ty, held)
            }
            ty @ TypeExpr::Named { .. } if is_array => with_fields(ty, held).in_array(),
            _ if is_array => held.in_array(),
            ty => with_fields(ty, held.in_map()),
        };
        entry
    }
}

/// A type with what the rows under it say that it holds.
fn with_fields(ty: TypeExpr, held: TypeExpr) -> TypeExpr {
    match (ty, held) {
        (ty, TypeExpr::Unstated) => ty,
        (TypeExpr::Array(item), held) => with_fields(*item, held).in_array(),
        (TypeExpr::Map(value), held @ TypeExpr::Object(_)) if !matches!(*value, TypeExpr::Scalar(_)) => {
            with_fields(*value, held).in_map()
        }
        (TypeExpr::Named { reference, fallback }, held) => {
            let fallback = with_fields(fallback.map_or(TypeExpr::Unstated, |fallback| *fallback), held);
            TypeExpr::Named { reference, fallback: Some(Box::new(fallback)) }
        }
        (TypeExpr::Union(mut alternatives), held) => {
            match alternatives
                .iter_mut()
                .find(|ty| !matches!(ty.core(), TypeExpr::Scalar(_) | TypeExpr::Enum(_)))
            {
                Some(holder) => *holder = with_fields(std::mem::take(holder), held),
                None => alternatives.push(held),
            }
            TypeExpr::Union(alternatives)
        }
        (TypeExpr::Object(mut listed), TypeExpr::Object(fields)) => {
            let known: HashSet<_> = fields.iter().map(|entry| entry.field.name.clone()).collect();
            listed.retain(|entry| !known.contains(&entry.field.name));
            listed.extend(fields);
            TypeExpr::Object(listed)
        }
        (_, held) => held,
    }
}

/// A parameter called `body`, or an only row called `anonymous`, with rows under it is the whole body.
fn unwrap_body(entries: Vec<Entry>) -> Vec<Entry> {
    let is_alone = entries.len() == 1;
    let unwrap = |entry: Entry| {
        let is_body = match entry.field.name.as_str() {
            "body" => entry.sent_in == Some(SentIn::Body),
            name => is_alone && name == "anonymous",
        };
        match entry.ty.core() {
            TypeExpr::Object(fields) if is_body && !fields.is_empty() => {
                fields.iter().map(|field| Entry { sent_in: entry.sent_in, ..field.clone() }).collect()
            }
            _ => vec![entry],
        }
    };
    entries.into_iter().flat_map(unwrap).collect()
}
