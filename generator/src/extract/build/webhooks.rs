//! The requests that the API sends: a type for each, its examples, and the type that reads any of them.

use super::{
    Examples, Types,
    lower::{self, Site},
    unions::tags,
    wrap::{self, Wrapper},
};
use crate::{
    document::json::schema,
    extract::{
        define::{
            webhooks::{Delivery, Webhooks, is_event_name},
            wording::{is_tag_name, says, tokens},
        },
        expr::members,
        lexicon::Term,
        names::{camel, qualified, snake, subject},
        page::{Content, PieceId},
        signals::Context,
        wire::{header, is_header_name},
    },
    model::{
        Field, Literal, Node, Origin, Role, Shape, Subject, Tagged, TypeDef, TypeId, TypeKind, Variant,
        Webhook,
    },
    values::{scalars, shapes},
    vocabulary::fields as words,
};

/// One event, with the type of its whole body.
struct Event<'a> {
    delivery: &'a Delivery,
    id: TypeId,
}

/// Enters the webhooks and their examples.
pub(super) fn add(found: &Webhooks, types: &mut Types<'_>, examples: &mut Examples) {
    let common = found.common.as_ref().and_then(|common| {
        // An example that only introduces the events is one of them, and gives no fields to the others.
        let id = described(common, types, examples)
            .or_else(|| found.events.is_empty().then(|| inferred(common, types))?)?;
        Some(Event { delivery: common, id })
    });
    let base = common.as_ref().map_or(Vec::new(), |common| types.model.types[&common.id].fields().to_vec());
    let mut events: Vec<_> =
        found.events.iter().filter_map(|delivery| event(delivery, &base, types, examples)).collect();
    // What all events have is the only body where none is described, and no one event.
    let is_general = events.is_empty();
    if let Some(mut common) = common {
        common.id = enveloped(&common, "Response", types, examples).unwrap_or(common.id);
        add_examples(common.delivery, &common.id, types, examples, |_| true);
        events.extend(is_general.then_some(common));
    }
    let Some(first) = events.first() else { return };
    let (outline, resource) = (types.cx.outline, types.resources.of_section(first.delivery.section));
    let tagged = (!is_general)
        .then(|| tagged_inside(&events, types).or_else(|| tagged_by_header(&events, types)))
        .flatten();
    for (at, Event { delivery, id }) in events.iter().enumerate() {
        let title = &outline[delivery.section].title.text;
        let name = match &tagged {
            Some(tagged) => tagged.variants[at].tags[0].to_string(),
            None if is_event_name(title) => title.clone(),
            None if is_general => "event".to_owned(),
            None => snake(title),
        };
        let is_free =
            |name: &String| !name.is_empty() && types.model.webhooks.iter().all(|known| known.name != *name);
        let name = Some(name).filter(is_free).unwrap_or_else(|| format!("{}_{}", snake(&id.0), at + 1));
        let (description, place) =
            (outline.description(delivery.section), outline[delivery.section].place.clone());
        types.model.webhooks.push(Webhook { name, description, shape: Shape::Named(id.clone()), place });
    }
    let kind = match (tagged, shapes::unite(events.iter().map(|event| Shape::Named(event.id.clone())))) {
        (Some(tagged), _) => TypeKind::Tagged(tagged),
        (None, Shape::Named(only)) => return types.model.webhook_event = Some(only),
        (None, union) => TypeKind::Alias(union),
    };
    let def = TypeDef {
        resource: Some(resource),
        description: "The body of any webhook.".to_owned(),
        kind,
        origin: Origin::Implied,
        place: outline[first.delivery.section].place.clone(),
        ..TypeDef::default()
    };
    let name =
        ["WebhookEvent", "AnyWebhookEvent"].into_iter().find(|name| !types.model.types.contains_key(*name));
    types.model.webhook_event = Some(types.add(name.unwrap_or("WebhookEvent"), def));
}

/// Where all events share one type whose forms a tag picks, makes a webhook of each tag.
pub(super) fn name_by_tags(types: &mut Types<'_>) {
    let model = &types.model;
    let [Webhook { shape: shape @ Shape::Named(id), .. }] = &model.webhooks[..] else { return };
    let mut held = std::iter::once(shape).chain(model.types[id].fields().iter().map(|field| &field.shape));
    let Some(tagged) =
        held.find_map(|own| shapes::tagged(model, own).filter(|tagged| tagged.beside != (own == shape)))
    else {
        return;
    };
    let webhook = |variant: &Variant, tag: &Literal| Webhook {
        name: tag.to_string(),
        description: String::new(),
        shape: if tagged.beside { shape } else { &variant.shape }.clone(),
        place: variant.place.clone(),
    };
    let webhooks = tagged
        .variants
        .iter()
        .flat_map(|variant| variant.tags.iter().map(move |tag| webhook(variant, tag)))
        .collect();
    types.model.webhooks = webhooks;
}

/// Its JSON objects, sketches included.
fn written<'a>(delivery: &'a Delivery, cx: Context<'a>) -> impl Iterator<Item = (PieceId, &'a Node)> {
    let nodes =
        delivery.pieces.iter().filter_map(move |id| Some((*id, cx.outline[*id].payload()?.node.as_ref()?)));
    nodes.filter(|(_, node)| !node.members().is_empty())
}

/// Its examples.
fn shown<'a>(delivery: &'a Delivery, cx: Context<'a>) -> impl Iterator<Item = (PieceId, &'a Node)> {
    written(delivery, cx).filter(move |(id, _)| {
        cx.outline[*id].payload().is_some_and(|payload| !payload.is_sketch) && !cx.catalog.is_restated_by(*id)
    })
}

/// The type around that of a table, where an example has the table's fields under a key.
fn enveloped(
    event: &Event<'_>,
    suffix: &str,
    types: &mut Types<'_>,
    examples: &mut Examples,
) -> Option<TypeId> {
    let (cx, Event { delivery, id }) = (types.cx, event);
    let is_wrapped =
        |node: &Node| types.locate(node, id).is_some_and(|(path, shared)| !path.is_empty() && shared > 0);
    let (_, node) = written(delivery, cx).find(|(_, node)| is_wrapped(node))?;
    add_examples(delivery, id, types, examples, |node| !is_wrapped(node));
    match wrap::around(types, node, id, Wrapper { section: delivery.section, suffix })? {
        Shape::Named(around) => Some(around),
        _ => None,
    }
}

fn type_name(delivery: &Delivery, cx: Context<'_>) -> String {
    let title = &cx.outline[delivery.section].title;
    let name =
        camel(&if is_event_name(&title.text) { title.text.clone() } else { subject(title, cx.lexicon) });
    let is_generic = cx.lexicon.is(Term::Webhook, &name) || !name.starts_with(char::is_alphabetic);
    if is_generic { "WebhookPayload".to_owned() } else { name }
}

/// The type that its first table or sketch gives.
fn described(delivery: &Delivery, types: &mut Types<'_>, examples: &mut Examples) -> Option<TypeId> {
    let Context { catalog, outline, .. } = types.cx;
    let (piece, rows) = delivery.pieces.iter().find_map(|id| {
        Some((*id, outline[*id].entries().or_else(|| outline[*id].payload()?.sketch.as_ref().map(members))?))
    })?;
    let defined =
        catalog.all().find(|(_, definition)| definition.is_object() && definition.pieces.contains(&piece));
    if let Some(id) = defined.and_then(|(defined, _)| types.id(defined)) {
        return Some(id);
    }
    examples.used.insert(piece);
    let (resource, place) = (types.resources.of_section(delivery.section), &outline[piece].place);
    let def = TypeDef { resource: Some(resource.clone()), place: place.clone(), ..TypeDef::default() };
    let id = types.add(&type_name(delivery, types.cx), def);
    let site =
        Site { section: delivery.section, owner: &id.0, resource: Some(&resource), owner_file: &place.file };
    let fields = lower::more_fields(types, Vec::new(), rows, site);
    types.edit(&id, |def| def.kind = TypeKind::Object(fields));
    Some(id)
}

/// A type that checking fills from its examples.
fn inferred(delivery: &Delivery, types: &mut Types<'_>) -> Option<TypeId> {
    let (_, node) = shown(delivery, types.cx).next()?;
    let def = TypeDef {
        resource: Some(types.resources.of_section(delivery.section)),
        origin: Origin::Inferred,
        place: node.place.clone(),
        ..TypeDef::default()
    };
    Some(types.add(&type_name(delivery, types.cx), def))
}

fn add_examples(
    delivery: &Delivery,
    id: &TypeId,
    types: &Types<'_>,
    examples: &mut Examples,
    is_its: impl Fn(&Node) -> bool,
) {
    let outline = types.cx.outline;
    for (piece, _) in shown(delivery, types.cx).filter(|(_, node)| is_its(node)) {
        if examples.used.contains(&piece) {
            continue;
        }
        examples.add(
            Subject::Value { shape: Shape::Named(id.clone()) },
            piece,
            outline[piece].payload(),
            &[],
            outline,
        );
    }
}

/// `base` are the fields of all events. If one holds their data, an event's own table may describe only that.
fn event<'a>(
    delivery: &'a Delivery,
    base: &[Field],
    types: &mut Types<'_>,
    examples: &mut Examples,
) -> Option<Event<'a>> {
    let lexicon = types.cx.lexicon;
    let is_open = |field: &&Field| [Shape::Any, Shape::map(Shape::Any)].contains(&field.shape);
    let holder = base.iter().filter(is_open).find(|field| lexicon.is(Term::Holder, &field.name));
    let is_whole = |has: &dyn Fn(&str) -> bool| {
        holder.is_none_or(|holder| {
            has(&holder.name) || base.iter().all(|field| field.name == holder.name || has(&field.name))
        })
    };
    let is_whole_example = |node: &Node| is_whole(&|key| node.get(key).is_some());
    let table = described(delivery, types, examples);
    let is_body = match &table {
        Some(id) => is_whole(&|key| tags::field(&types.model, id, key).is_some()),
        None => shown(delivery, types.cx).any(|(_, node)| is_whole_example(node)),
    };
    let own = table.or_else(|| inferred(delivery, types))?;
    let id = match holder.filter(|_| !is_body) {
        Some(holder) => {
            add_examples(delivery, &own, types, examples, |node| !is_whole_example(node));
            let data = Field { shape: Shape::Named(own.clone()), ..holder.clone() };
            let fields = base.iter().map(|field| if field.name == data.name { &data } else { field }.clone());
            let kind = TypeKind::Object(fields.collect());
            let def = TypeDef {
                kind,
                role: Role::Standalone,
                origin: Origin::Documented,
                ..types.model.types[&own].clone()
            };
            let name = type_name(delivery, types.cx);
            types.add(&qualified(&name, if name.ends_with("Event") { "Payload" } else { "Event" }), def)
        }
        None => {
            let event = Event { delivery, id: own };
            enveloped(&event, "Event", types, examples).unwrap_or(event.id)
        }
    };
    tags::inherit(types, &id, base);
    add_examples(delivery, &id, types, examples, is_whole_example);
    Some(Event { delivery, id })
}

/// The event's title, if that is spelt as on the wire.
fn titled(event: &Event<'_>, cx: Context<'_>) -> Option<Literal> {
    let title = &cx.outline[event.delivery.section].title.text;
    let is_word = title.chars().all(|c| c.is_ascii_lowercase()) && !title.is_empty();
    (is_event_name(title) || is_word).then(|| Literal::String(title.clone()))
}

fn tagged_inside(events: &[Event<'_>], types: &mut Types<'_>) -> Option<Tagged> {
    let cx = types.cx;
    let keys_of = |event: &Event<'_>| -> Vec<String> {
        let rows = types.model.types[&event.id].fields().iter().map(|field| field.name.as_str());
        rows.chain(written(event.delivery, cx).flat_map(|(_, node)| node.keys())).map(str::to_owned).collect()
    };
    let tags_at = |key: &String| {
        let is_likely = is_tag_name(key, cx.lexicon);
        let mut agreeing = 0;
        let mut tag_of = |event: &Event<'_>| {
            keys_of(event).contains(key).then_some(())?;
            let is_real = |value: &&Node| {
                !scalars::is_placeholder(value) && !value.as_str().is_some_and(schema::is_type_name)
            };
            let values = written(event.delivery, cx).filter_map(|(_, node)| node.get(key));
            let mut values = values.filter(is_real).filter_map(scalars::literal);
            let (first, title) = (values.next(), titled(event, cx));
            values.all(|other| Some(other) == first).then_some(())?;
            // One example of the only event does not show that its value never changes.
            let is_telling = first == title || is_likely && events.len() > 1;
            let tag = tags::stated(types, &event.id, key).or(first.clone().filter(|_| is_telling));
            agreeing += usize::from(tag.is_some() && tag == title);
            tag.or(title.filter(|_| is_likely && first.is_none()))
        };
        let tags: Vec<_> = events.iter().map(&mut tag_of).collect::<Option<_>>()?;
        let rank = (
            events.len() - agreeing,
            !says(&snake(key).replace('_', " "), words::EVENT, cx.lexicon),
            !is_likely,
        );
        tags::are_distinct(&tags).then(|| (rank, key.clone(), tags))
    };
    let (_, key, tags) =
        keys_of(events.first()?).iter().filter_map(tags_at).min_by_key(|(rank, ..)| *rank)?;
    let variants = events.iter().zip(tags).map(|(event, tag)| {
        let name = if let Literal::String(text) = &tag { text.clone() } else { event.id.0.clone() };
        Variant { name, ..tags::variant(types, event.id.clone(), &key, vec![tag]) }
    });
    Some(Tagged { variants: variants.collect(), key, beside: false })
}

/// By a header such as `X-Shop-Event`, which the pages of the events name.
fn tagged_by_header(events: &[Event<'_>], types: &Types<'_>) -> Option<Tagged> {
    let cx @ Context { outline, .. } = types.cx;
    let headers = |id: PieceId| match &outline[id].content {
        Content::Request(request) => Some(&request.headers),
        Content::Headers(headers) => Some(headers),
        _ => None,
    };
    let names = |id: PieceId| -> Vec<String> {
        let shown = headers(id).into_iter().flatten().map(|(name, _)| name.clone());
        let listed = outline[id].entries().into_iter().flatten().map(|row| row.field.name.clone());
        let said =
            outline[id].prose().into_iter().flat_map(|prose| tokens(&prose.plain)).map(|token| token.text);
        shown.chain(listed).chain(said).collect()
    };
    let is_of_events = |name: &String| {
        let lower = name.to_lowercase();
        let stem =
            ["-type", "-name", "-key"].iter().find_map(|end| lower.strip_suffix(end)).unwrap_or(&lower);
        is_header_name(name)
            && name.contains('-')
            && name.starts_with(char::is_uppercase)
            && ["event", "topic"].contains(&stem.rsplit('-').next().unwrap_or(stem))
    };
    let key = outline
        .pieces_under(outline[outline[events.first()?.delivery.section].page].root)
        .flat_map(names)
        .find(is_of_events)?;
    let variant = |event: &Event<'_>| {
        let shown = outline.pieces_under(event.delivery.section).find_map(|id| {
            let said =
                || {
                    outline[id].prose()?.text.spans.iter().find_map(|span| {
                        span.text.strip_prefix(&key)?.strip_prefix(':').filter(|_| span.code)
                    })
                };
            headers(id).and_then(|headers| header(headers, &key)).or_else(said)
        });
        // One example of the only event does not show that its value never changes.
        let shown = shown.filter(|_| events.len() > 1);
        let tag =
            shown.map(|value| Literal::String(value.trim().to_owned())).or_else(|| titled(event, cx))?;
        let place = outline[event.delivery.section].place.clone();
        Some(Variant {
            name: tag.to_string(),
            tags: vec![tag],
            shape: Shape::Named(event.id.clone()),
            description: String::new(),
            place,
        })
    };
    let variants: Vec<_> = events.iter().map(variant).collect::<Option<_>>()?;
    tags::are_distinct(variants.iter().flat_map(|variant| &variant.tags)).then_some(Tagged {
        key,
        beside: true,
        variants,
    })
}
