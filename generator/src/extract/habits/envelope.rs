//! What every answer comes in: as the pages state it, or as their examples show it.

use std::collections::BTreeMap;

use super::{General, Scoped, is_habit};
use crate::{
    extract::{
        expr::{awaits_fields, entries_of, item, members},
        gather::Stretch,
        lexicon::{Lexicon, Term},
        listing::{Entry, TypeExpr},
        page::{Content, PieceId, Sentence, Side},
        wire::{segments, words_of},
    },
    inflect::{key, singular},
    model::{JsonKind, Method, Node, Place},
    unify::{self, Likeness, Overlap},
};

#[derive(Clone, Debug)]
pub(crate) struct Envelope {
    pub piece: PieceId,
    pub entries: Vec<Entry>,
    /// The keys that lead to what each operation answers. None where the entries only stand beside that.
    pub path: Vec<String>,
    /// Where an operation's example shows it.
    pub shown: Option<Place>,
}

impl Envelope {
    pub fn new(piece: PieceId, entries: Vec<Entry>, lexicon: &Lexicon<'_>) -> Self {
        Self { piece, path: holder_path(&entries, lexicon, 0).unwrap_or_default(), entries, shown: None }
    }

    /// Whether an object with these keys is the envelope.
    pub fn is_shown_by<'k>(&self, keys: impl Iterator<Item = &'k str> + Clone) -> bool {
        let has = |name: &str| self.entries.iter().any(|entry| entry.field.name == name);
        let overlap = Overlap::of(keys.clone(), has, self.entries.len());
        let has_holder = self.path.first().is_some_and(|holder| keys.clone().any(|key| key == holder));
        overlap.shared > 0
            && (has_holder || overlap.shared == overlap.shown || overlap.shared > 1)
            && overlap.likeness() > Likeness::Unrelated
    }
}

/// The keys that lead to a member which is named as a holder, and whose type is left open.
fn holder_path(entries: &[Entry], lexicon: &Lexicon<'_>, depth: usize) -> Option<Vec<String>> {
    let is_open = |entry: &Entry| {
        awaits_fields(&entry.ty) || matches!(item(&entry.ty), TypeExpr::Named { .. } | TypeExpr::Union(_))
    };
    let holders = || entries.iter().filter(|entry| lexicon.is(Term::Holder, &entry.field.name));
    let holder = holders()
        .find(|entry| is_open(entry))
        .or_else(|| holders().find(|entry| !matches!(entry.ty, TypeExpr::Enum(_) | TypeExpr::Scalar(_))));
    holder.map(|holder| vec![holder.field.name.clone()]).or_else(|| {
        let [only] = entries else { return None };
        let mut path = (depth == 0).then(|| holder_path(members(&only.ty), lexicon, 1))??;
        path.insert(0, only.field.name.clone());
        Some(path)
    })
}

pub(super) fn read(
    general: &General<'_>,
    pieces: &mut BTreeMap<PieceId, &'static str>,
) -> Vec<Scoped<Envelope>> {
    let General { outline, lexicon, .. } = general;
    let answers: Vec<_> = general.operations().flat_map(|stretch| answers(general, stretch)).collect();
    let mut found: Vec<Scoped<Envelope>> = Vec::new();
    // A table says more than an example of the same envelope does.
    let (tables, examples): (Vec<_>, Vec<_>) =
        general.pieces.iter().copied().partition(|piece| outline[*piece].listed().is_some());
    for piece in tables.into_iter().chain(examples) {
        let shown = || {
            outline[piece].payload().and_then(|payload| match &payload.sketch {
                Some(sketch) => Some(members(sketch).to_vec()),
                None => payload.node.as_ref().map(entries_of),
            })
        };
        let mut beside = found.iter().filter(|known| outline[known.piece].section == outline[piece].section);
        if outline[piece]
            .payload()
            .and_then(|payload| payload.node.as_ref())
            .is_some_and(|node| beside.any(|known| known.is_shown_by(node.keys())))
        {
            pieces.insert(piece, "the envelope of every answer");
        }
        let Some(is_said) = says_envelope(general, piece).filter(|_| !pieces.contains_key(&piece)) else {
            continue;
        };
        let Some(entries) = general.tables.entries(piece).map(<[Entry]>::to_vec).or_else(shown) else {
            continue;
        };
        let mut envelope = Envelope::new(piece, entries, lexicon);
        let showing: Vec<_> = answers.iter().filter(|node| envelope.is_shown_by(node.keys())).collect();
        envelope.shown = showing.first().map(|node| node.place.clone());
        let is_usual = is_habit(showing.len(), answers.len());
        let is_status = || {
            envelope
                .entries
                .iter()
                .all(|entry| unify::envelope::is_about_answer(&entry.field.name, lexicon.vocabulary))
        };
        let holds_true = match envelope.path.is_empty() {
            true => is_said && (is_usual || is_status() && !envelope.entries.is_empty()),
            false => is_said || is_usual,
        };
        let known = Scoped::on(&found, outline.page_of(piece))
            .find(|known| known.is_shown_by(envelope.entries.iter().map(|entry| &*entry.field.name)));
        if holds_true && (known.is_none() || outline[piece].payload().is_some()) {
            pieces.insert(piece, "the envelope of every answer");
            found.extend(known.is_none().then(|| general.scoped(piece, envelope)));
        }
    }
    found
}

/// None for a piece that is not about answers in general. True if the pages say that all have its form.
fn says_envelope(general: &General<'_>, piece: PieceId) -> Option<bool> {
    let outline = general.outline;
    (outline[piece].listed().is_some()
        || outline[piece].payload().is_some() && outline[piece].request().is_none())
    .then_some(())?;
    let (title, lead_in) = (outline.title_of(piece), outline.lead_in(piece));
    let is_failure = title.terms.has(Term::Error) && !title.terms.has(Term::Response)
        || lead_in.is_some_and(|lead| lead.terms.has(Term::Error) && !lead.is_universal());
    let is_failure = is_failure
        || matches!(&outline[piece].content, Content::Response(reply) if reply.status >= 400)
        || title.terms.has(Term::Error) && !title.terms.has(Term::Joiner);
    if is_failure
        || title.terms.has(Term::InHeader)
        || general.is_about(piece, &[Term::Paged, Term::Collections, Term::Authentication, Term::Webhook])
    {
        return None;
    }
    let says = |sentence: Sentence<'_>| {
        sentence.terms.any(&[Term::Response, Term::Returns])
            && !sentence.terms.any(&[Term::Error, Term::Some, Term::Paged])
            && (sentence.is_universal() || sentence.terms.has(Term::Envelope))
    };
    let above = outline.pieces_before(piece).map_while(|at| outline[at].prose());
    let is_said = above.flat_map(|prose| prose.sentences()).any(says)
        || title.terms.has(Term::Envelope)
        || title.terms.has(Term::Response) && title.terms.any(&[Term::Common, Term::Layout]);
    (is_said || title.is_part && title.terms.has(Term::Response)).then_some(is_said)
}

/// The examples in a stretch that are plainly successes.
fn answers<'a>(general: &General<'a>, stretch: &'a Stretch<'a>) -> impl Iterator<Item = &'a Node> {
    let outline = general.outline;
    let only_reads = stretch.routes.iter().all(|written| written.route.method == Method::Get);
    stretch.pieces.iter().filter_map(move |id| match &outline[*id].content {
        Content::Response(reply) if reply.status < 300 => reply.body.as_ref()?.example(),
        Content::Json(payload) => {
            let side = outline.cue(*id, stretch.section).side;
            payload
                .example()
                .filter(|_| side == Some(Side::Response) || only_reads && side != Some(Side::Error))
        }
        _ => None,
    })
}

/// The key that example answers mostly hold their content under.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum UsualKey {
    Fixed(String),
    /// The last word of the path.
    Noun,
}

#[derive(Debug, Default)]
pub(crate) struct Holders {
    pub of_lists: Option<(UsualKey, Place)>,
    pub of_items: Option<(UsualKey, Place)>,
}

impl Holders {
    pub(super) fn count(general: &General<'_>) -> Self {
        let (mut lists, mut items) = (Vec::new(), Vec::new());
        for stretch in general.operations() {
            let (Some(route), Some(node)) =
                (stretch.routes.first().map(|written| &written.route), answers(general, stretch).next())
            else {
                continue;
            };
            let noun = words_of(&route.target.path).next_back().unwrap_or_default();
            let picks_one = segments(&route.target.path).next_back().is_some_and(|last| last.contains('{'));
            let holder =
                unify::envelope::holder(node, |name| key(name) == key(noun), general.lexicon.vocabulary);
            let usual = holder.map(|(name, _)| {
                if key(name) == key(noun) { UsualKey::Noun } else { UsualKey::Fixed(name.to_owned()) }
            });
            let is_list = holder.map_or(node, |(_, value)| value).kind() == JsonKind::Array;
            match route.method {
                Method::Get if is_list && !picks_one && singular(noun) != noun => {
                    lists.push((usual, &node.place))
                }
                Method::Get | Method::Put | Method::Patch if !is_list && picks_one => {
                    items.push((usual, &node.place))
                }
                _ => {}
            }
        }
        // One list in a wrapper is better ground than the guess that the next is bare.
        Self { of_lists: usual(&lists, lists.len() == 1), of_items: usual(&items, false) }
    }
}

fn usual(seen: &[(Option<UsualKey>, &Place)], one_is_enough: bool) -> Option<(UsualKey, Place)> {
    let mut counts = BTreeMap::new();
    for (key, place) in seen.iter().filter_map(|(key, place)| Some((key.as_ref()?, *place))) {
        counts.entry(key).or_insert((0, place)).0 += 1;
    }
    let (key, (_, place)) =
        counts.into_iter().find(|(_, (count, _))| one_is_enough || is_habit(*count, seen.len()))?;
    Some((key.clone(), place.clone()))
}
