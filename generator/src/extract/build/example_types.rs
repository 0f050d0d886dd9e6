//! The type of a body that an example shows, or that a sentence names.

use super::{Types, generics, hal, operation::Draft, wrap};
use crate::{
    extract::{
        decide::Reading,
        define::Form,
        expr::members,
        habits::Envelope,
        lexicon::Term,
        names::{camel, local, qualified},
        signals::{Context, Named, Subject},
        wire::{Payload, words_of},
    },
    inflect::{key, singular},
    model::{Json, JsonKind, Method, Node, Origin, Role, Shape, TypeId, TypeKind},
    unify::{Likeness, Overlap, envelope::holder},
    values::shapes,
    vocabulary::fields::OR,
};

/// The first example that has keys and is not the inside of another, or else the first.
pub(super) fn telling<'p>(payloads: impl Iterator<Item = &'p Payload>) -> Option<&'p Node> {
    let nodes: Vec<_> = payloads.filter_map(Payload::example).collect();
    let is_inside = |node: &Node, other: &Node| match other.members() {
        [(key, held)] => {
            node.get(key).is_none()
                && !held.members().is_empty()
                && held.keys().all(|key| node.get(key).is_some())
        }
        _ => false,
    };
    nodes.iter().copied().min_by_key(|node| {
        let is_empty = node.first_object().is_none_or(|object| object.members().is_empty());
        (is_empty, nodes.iter().any(|other| is_inside(node, other)))
    })
}

/// Whether one example is a list and another an object that is none of its items, so that only a union reads both.
pub(super) fn are_unlike<'p>(payloads: impl Iterator<Item = &'p Payload>) -> bool {
    let (lists, objects): (Vec<_>, Vec<_>) =
        payloads.filter_map(Payload::example).partition(|node| node.kind() == JsonKind::Array);
    let is_other = |item: &Node, object: &Node| {
        Overlap::of(object.keys(), |key| item.get(key).is_some(), item.members().len()).likeness()
            == Likeness::Unrelated
    };
    lists
        .iter()
        .filter_map(|list| list.first_object())
        .any(|item| objects.iter().any(|object| is_other(item, object)))
}

pub(super) fn named_type(draft: &Draft<'_>, named: &Named, types: &Types<'_>) -> Option<TypeId> {
    match &named.ty {
        Subject::Defined(id) => types.id(*id),
        Subject::Noun => types.named(draft.dossier.section, &named.name),
        Subject::OfPath => draft.noun_type(types),
    }
}

/// None where the name leads to no type, and nothing else is known.
pub(super) fn named(draft: &Draft<'_>, named: &Named, suffix: &str, types: &mut Types<'_>) -> Option<Shape> {
    let id = named_type(draft, named, types);
    let is_guess = named.ty == Subject::OfPath;
    // A request is only guessed to send the type that its page is about.
    let id = id.filter(|id| {
        !is_guess || suffix == "Response" || types.main(draft.dossier.section).as_ref() == Some(id)
    });
    let mut shape = match id {
        Some(id) if named.many && is_guess && types.cx.habits.hal.is_some() => {
            Shape::Named(hal::page_of(types, &id))
        }
        Some(id) if named.many => Shape::array(with_alternatives(draft, id, types)),
        Some(id) => with_alternatives(draft, id, types),
        None if named.many && !is_guess => Shape::array(Shape::Any),
        None => return None,
    };
    let (name, place) = ((&*draft.owner, &*draft.resource), draft.dossier.place);
    if let Some(key) = &named.under {
        let is_inner = draft.reading.wrapping.answer().is_some_and(|keys| !keys.0.is_empty());
        shape = wrap::under(
            types,
            std::slice::from_ref(key),
            shape,
            &[],
            name,
            place,
            draft.wrapper(if is_inner { "Data" } else { suffix }),
        );
    }
    let is_wrapped =
        named.under.is_some() || draft.reading.wrapping.answer().is_some_and(|keys| !keys.0.is_empty());
    let is_page = named.many && suffix == "Response" && !is_wrapped && !is_guess;
    let envelope = match named.within {
        Some(id) => {
            let generic = &types.cx.catalog[id];
            let envelope =
                Envelope::new(*generic.pieces.first()?, members(&generic.expr).to_vec(), types.cx.lexicon);
            if envelope.path.is_empty() {
                return Some(generics::instance(types, id, shape));
            }
            Some(envelope)
        }
        None => generics::page_envelope(draft, types).filter(|_| is_page),
    };
    if let Some(envelope) = envelope {
        if generics::holds_list(&envelope) && !matches!(shape, Shape::Array(_)) {
            shape = Shape::array(shape);
        }
        shape =
            wrap::under(types, &envelope.path, shape, &envelope.entries, name, place, draft.wrapper(suffix));
    }
    Some(shape)
}

/// A type, or its union with those that a sentence gives in its stead: "a [Card](#card) or a [Voucher](#voucher)".
fn with_alternatives(draft: &Draft<'_>, id: TypeId, types: &Types<'_>) -> Shape {
    let Context { catalog, outline, lexicon, .. } = types.cx;
    let in_sentences = draft
        .dossier
        .sentences()
        .filter_map(|(said, sentence)| catalog.alternatives(sentence, outline[said.piece].section, lexicon));
    let unions = in_sentences.filter_map(|forms| {
        let is_error = |form: &&Form| lexicon.terms(&form.title.to_lowercase()).has(Term::Error);
        forms
            .iter()
            .filter(|form| !is_error(form))
            .map(|form| types.id(form.defined?))
            .collect::<Option<Vec<_>>>()
    });
    let own = unions.into_iter().find(|ids| ids.contains(&id)).unwrap_or(vec![id]);
    shapes::unite(own.into_iter().map(Shape::Named))
}

/// The shape of the examples of a success, of which this one tells most.
pub(super) fn answer(draft: &Draft<'_>, node: &Node, types: &mut Types<'_>) -> Shape {
    let mut shape = answer_shown(draft, node, types);
    let is_list = matches!(shape, Shape::Array(_));
    let item = if let Shape::Array(item) = &mut shape { &mut **item } else { &mut shape };
    let Shape::Named(id) = item else { return shape };
    *item = with_alternatives(draft, id.clone(), types);
    let (item, outline) = (item.clone(), types.cx.outline);
    // An object, "or" a list of them.
    let examples: Vec<_> = draft
        .dossier
        .successes()
        .filter_map(|answer| Some((answer.piece, answer.body?.example()?)))
        .collect();
    let follows_or = |piece| {
        let first = outline.lead(piece).and_then(|lead| lead.lower.split([' ', ',', ':']).next());
        first.is_some_and(|word| types.cx.lexicon.vocabulary.is(OR, word))
    };
    let is_either = examples.iter().any(|(_, other)| (other.kind() == JsonKind::Array) != is_list)
        && examples.iter().any(|(piece, _)| follows_or(*piece));
    if is_either { shapes::unite([item.clone(), Shape::array(item)]) } else { shape }
}

fn answer_shown(draft: &Draft<'_>, node: &Node, types: &mut Types<'_>) -> Shape {
    let (dossier, section) = (draft.dossier, draft.dossier.section);
    let said = Reading::named(&draft.reading.gives);
    let stated = said.and_then(|said| named_type(draft, said, types));
    // An example of one item does not overrule a sentence that says it is a list.
    if let Some(id) = stated.as_ref().filter(|_| {
        said.is_some_and(|said| said.many && said.under.is_none()) && node.kind() == JsonKind::Object
    }) && types.locate(node, id).is_some_and(|(path, shared)| path.is_empty() && shared > 0)
    {
        return Shape::array(Shape::Named(id.clone()));
    }
    if let Some(page) = hal_page(draft, node, types) {
        return Shape::Named(page);
    }
    // `"pets": [ … ]` leaves out the items that the sentence names.
    let held = holder(node, |name| key(name) == key(dossier.noun()), types.cx.lexicon.vocabulary);
    if let Some((id, (key, _))) =
        stated.as_ref().zip(held).filter(|(_, (_, value))| value.json == Json::Array(Vec::new()))
    {
        return wrap::along(types, node, &[key], id, draft.wrapper("Response"));
    }
    let itself = node.get("_links").and_then(|links| links.get("self")?.get("href")?.as_str());
    let by_self_link = itself.and_then(|href| href.rsplit('/').filter(|step| !step.is_empty()).nth(1));
    // `/pets/{id}/adopt` and `/pets/mine` may give pets, but `/pets/{id}/toys` does not.
    let words = if singular(dossier.noun()) == dossier.noun() { 2 } else { 1 };
    let nouns = by_self_link.into_iter().chain(words_of(&dossier.endpoint.path).rev().take(words));
    let hints = dossier
        .successes()
        .filter_map(|answer| types.named(section, types.cx.outline.hinted_type(answer.piece)?));
    let by_noun = nouns.filter_map(|noun| types.of_word(section, noun));
    let candidates: Vec<_> = stated
        .into_iter()
        .chain(hints)
        .chain(draft.noun_type(types))
        .chain(by_noun)
        .chain(types.main(section))
        .collect();
    shape_of(draft, node, &candidates, "Response", types)
}

/// The shape of an example: around the candidate that it fits best, or a known type, or a new one.
pub(super) fn shape_of(
    draft: &Draft<'_>,
    node: &Node,
    candidates: &[TypeId],
    suffix: &str,
    types: &mut Types<'_>,
) -> Shape {
    if let Some(shape) = types.shown.get(&node.place) {
        return shape.clone();
    }
    let located = candidates.iter().filter_map(|id| Some((id, types.locate(node, id)?)));
    let best = located.reduce(|best, next| if next.1.1 > best.1.1 { next } else { best });
    let Some(object) = node.first_object() else {
        return best.map_or(Shape::Any, |(id, (path, _))| {
            wrap::along(types, node, &path, id, draft.wrapper(suffix))
        });
    };
    let is_empty = object.members().is_empty();
    // A request with a few of an answer's keys is not that type: nothing says what else it may hold.
    let admits = |id: &TypeId| {
        let def = &types.model.types[id];
        let is_answers = types.nouns.get(&key(draft.dossier.noun())) == Some(id);
        suffix == "Response"
            || def.origin == Origin::Documented && !is_answers
            || def.role != Role::Standalone
    };
    let best = best.filter(|(id, (path, shared))| {
        let is_told =
            *shared > 0 || object.get("_links").is_some() || (is_empty && node.kind() == JsonKind::Array);
        (admits(id) || !path.is_empty())
            && is_told
            && (!path.is_empty()
                || types.model.types[*id].origin != Origin::Inferred
                || !is_envelope(draft, object, types) && types.keys.holds_like_values(id, object)
                || types.keys.holds_the_same(id, object))
    });
    let found = best.map(|(id, (path, _))| (id.clone(), path)).or_else(|| {
        let may_share = |id: &TypeId| admits(id) && may_share(draft, id, object, suffix, types);
        Some((types.keys.most_like_example(object, may_share)?.clone(), Vec::new()))
    });
    let (id, path) = match found {
        Some(found) => found,
        None if is_empty => return Shape::Any,
        None => new_type(draft, object, suffix, types),
    };
    let inner = path.iter().try_fold(object, |at, key| at.get(key)?.first_object());
    if let Some(inner) = inner.filter(|_| types.model.types[&id].origin == Origin::Inferred) {
        types.keys.add_example(&id, inner);
        if path.is_empty() {
            add_envelope(draft, node, &id, suffix, types);
        }
    }
    let shape = wrap::along(types, node, &path, &id, draft.wrapper(suffix));
    types.shown.insert(node.place.clone(), shape.clone());
    shape
}

fn is_envelope(draft: &Draft<'_>, object: &Node, types: &Types<'_>) -> bool {
    holder(object, |name| key(name) == key(draft.dossier.noun()), types.cx.lexicon.vocabulary).is_some()
}

/// Gives a type the members of the API's envelope, if its example is one.
pub(super) fn add_envelope(draft: &Draft<'_>, node: &Node, id: &TypeId, suffix: &str, types: &mut Types<'_>) {
    let envelope = wrap::shown_envelope(types, node, draft.wrapper(suffix));
    let holder = envelope
        .iter()
        .map(|entry| entry.field.name.as_str())
        .find(|name| types.cx.lexicon.is(Term::Holder, name));
    let mut fields = types.model.types[id].fields().to_vec();
    wrap::add_members(types, &mut fields, envelope, holder, draft.dossier.section);
    types.edit(id, |def| def.kind = TypeKind::Object(fields));
}

/// Whether an example that nothing ties to a known type may still be of that type, for its keys alone.
fn may_share(draft: &Draft<'_>, id: &TypeId, object: &Node, suffix: &str, types: &Types<'_>) -> bool {
    // A noun of its own deserves a type of its own, however like another's its example is.
    let dossier = draft.dossier;
    let has_noun = suffix == "Response"
        && singular(dossier.noun()) != dossier.noun()
        && dossier.method() != Method::Delete;
    let def = &types.model.types[id];
    match def.role {
        Role::Standalone => object.members().len() > 2 && (def.origin == Origin::Documented || !has_noun),
        Role::Body => {
            !types.errors.contains(id)
                && !has_noun
                && (def.origin == Origin::Inferred || !is_envelope(draft, object, types))
        }
        _ => false,
    }
}

/// A new type for an example, and the keys that it stands under if the example wraps it.
fn new_type<'n>(
    draft: &Draft<'_>,
    object: &'n Node,
    suffix: &str,
    types: &mut Types<'_>,
) -> (TypeId, Vec<&'n str>) {
    let (dossier, lexicon) = (draft.dossier, types.cx.lexicon);
    let (noun, is_answer) = (singular(dossier.noun()), suffix == "Response");
    let is_named = |name: &str| key(local(name)) == key(&noun);
    let (mut path, mut inner, mut own_name) = (Vec::new(), object, None);
    while let Some((name, value)) =
        holder(inner, is_named, lexicon.vocabulary).filter(|_| path.len() < 2 && own_name.is_none())
    {
        let is_plain = is_named(name) || lexicon.is(Term::Holder, name);
        let is_list = value.kind() == JsonKind::Array;
        // `{"owner": {…}}` is better left whole, and what a request holds is no noun of the API.
        let Some(held) = value.first_object().filter(|held| {
            !held.members().is_empty() && (is_plain || is_list && (is_answer || inner.members().len() == 1))
        }) else {
            break;
        };
        // `{"kittens": […]}` names its items, whatever the path says.
        own_name = (!is_plain && is_answer).then_some(name);
        path.push(name);
        inner = held;
        if is_list || is_named(name) {
            break;
        }
    }
    if let Some(known) = types.keys.most_like_example(inner, |_| is_answer && !path.is_empty()) {
        return (known.clone(), path);
    }
    // Answers of one key, such as a notice, are one type if they hold the same.
    let by_key = if let [(only, _)] = object.members() {
        Some(TypeId(format!("{}Response", camel(only))))
    } else {
        None
    };
    let by_key = by_key
        .filter(|id| is_answer && path.is_empty() && id.0.starts_with(|c: char| c.is_ascii_alphabetic()));
    let is_action =
        !dossier.is_collection() && !dossier.ends_in_parameter() && dossier.method() != Method::Get;
    let is_the_noun = is_answer
        && !is_action
        && dossier.method() != Method::Delete
        && noun.contains(char::is_alphabetic)
        && !is_envelope(draft, inner, types);
    let (name, role) = match own_name {
        Some(name) if name.starts_with(|c: char| c.is_ascii_alphabetic()) => {
            (camel(&singular(local(name))), Role::Standalone)
        }
        _ if is_the_noun => (noun_name(draft, types), Role::Standalone),
        _ if !path.is_empty() => (qualified(&draft.owner, &noun), Role::Part),
        _ => match by_key {
            Some(id) if !types.model.types.contains_key(&id) => (id.0, Role::Body),
            Some(id)
                if types.keys.size(&id) == 1
                    && object.keys().all(|key| types.keys.has(&id, key))
                    && types.keys.holds_the_same(&id, object)
                    && types.model.types[&id].origin == Origin::Inferred =>
            {
                return (id, path);
            }
            _ => (format!("{}{suffix}", draft.owner), Role::Body),
        },
    };
    let id = types.infer(&name, role, &draft.resource, inner, &inner.place);
    if is_the_noun && own_name.is_none() {
        types.nouns.entry(key(&noun)).or_insert(id.clone());
    }
    (id, path)
}

/// A name for what the route is about: `Pet`, or `ShopPet` where that is taken.
pub(super) fn noun_name(draft: &Draft<'_>, types: &Types<'_>) -> String {
    let mut name = String::new();
    for word in words_of(&draft.dossier.endpoint.path).rev() {
        name = qualified(&camel(&singular(word)), &name);
        if !types.model.types.contains_key(name.as_str()) {
            break;
        }
    }
    if name.starts_with(char::is_alphabetic) { name } else { format!("{}Response", draft.owner) }
}

/// The page type, if the example is a page of a HAL collection.
fn hal_page(draft: &Draft<'_>, node: &Node, types: &mut Types<'_>) -> Option<TypeId> {
    let dossier = draft.dossier;
    types.cx.habits.hal.as_ref()?;
    let (relation, items) =
        node.get("_embedded")?.members().iter().find(|(_, value)| value.kind() == JsonKind::Array)?;
    let mut own = node.members().iter().filter(|(name, _)| !name.starts_with('_'));
    (own.all(|(_, value)| value.kind() == JsonKind::Integer) || dossier.is_collection()).then_some(())?;
    let named =
        [local(relation), dossier.noun()].into_iter().filter_map(|name| types.named(dossier.section, name));
    let known = named.chain(types.main(dossier.section)).find(|id| types.locate(items, id).is_some());
    let item = match known {
        Some(item) => item,
        None => {
            let first = items.first_object()?;
            let id = types.infer(
                &camel(&singular(local(relation))),
                Role::Standalone,
                &draft.resource,
                first,
                &first.place,
            );
            types.nouns.insert(key(local(relation)), id.clone());
            id
        }
    };
    Some(hal::page_of(types, &item))
}
