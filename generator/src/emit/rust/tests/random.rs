//! Models that no pages would give.

use proptest::{
    collection::{btree_map, vec},
    prelude::*,
    sample::select,
    strategy::ValueTree,
    test_runner::TestRunner,
};

use super::{options, package, single_file};
use crate::model::{
    Blank, Constraints, Enum, EnumValue, Field, JsonKind, Literal, Model, Openness, Origin, Place, Role,
    Shape, Tagged, TimeUnit, TypeDef, TypeId, TypeKind, Variant,
};

const IDS: &[&str] = &["Order", "order", "Option", "Box", "Self", "Link", "1", "名", "IntegerOrString", "D"];

#[rustfmt::skip]
const FRAGMENTS: &[&str] = &[
    "a", "A", "type", "self", "value", "1", "1. ", "_", "-", "- ", "+", "=", "#", "> ", " ", "    ", "\n", "\n\n", "\r", "\t",
    "`", "```", "~~~", "*", "*/", "[", "]", "](", ")", "[^1]", ": ", "!", "|", "<", "<b>", ">", "&amp;", "\"", "\\", "'",
    "http://", "https://example.com/", "é", "ß", "İ", "名", "👍", "\u{202e}", "\u{200b}", "\0", "crate::", "support::File",
];

fn text(most: usize) -> impl Strategy<Value = String> {
    let fragment =
        prop_oneof![9 => select(FRAGMENTS).prop_map(String::from), 1 => any::<char>().prop_map(String::from)];
    vec(fragment, 0..most).prop_map(|fragments| fragments.concat())
}

fn id() -> impl Strategy<Value = TypeId> {
    select(IDS).prop_map(TypeId::from)
}

fn shape() -> impl Strategy<Value = Shape> {
    use Shape::{
        Any, Binary, Boolean, Date, DateTime, Decimal, DecimalString, Integer, LocalDateTime, Number, String,
        Unsigned,
    };
    let scalar = select(vec![
        Any,
        Binary,
        Boolean,
        Date,
        DateTime,
        Decimal,
        DecimalString,
        Integer,
        LocalDateTime,
        Number,
        String,
        Unsigned,
    ]);
    let leaf = prop_oneof![3 => scalar, 3 => id().prop_map(Shape::Named), 1 => id().prop_map(|id| Shape::Link(Some(id)))];
    leaf.prop_recursive(2, 6, 3, |inner| {
        prop_oneof![
            inner.clone().prop_map(Shape::array),
            inner.clone().prop_map(|item| Shape::map(Shape::Nullable(Box::new(item)))),
            vec(inner.clone(), 2..4).prop_map(Shape::Union),
            vec(inner, 2..4).prop_map(Shape::Tuple),
        ]
    })
}

fn kind() -> impl Strategy<Value = TypeKind> {
    let fields = btree_map(text(4), (shape(), text(30), any::<[bool; 6]>()), 0..6).prop_map(|fields| {
        let fields = fields.into_iter().map(
            |(name, (shape, description, [required, nullable, deprecated, converts, blank, time]))| {
                let also_reads = converts.then_some(JsonKind::String).into_iter().collect();
                Field {
                    name,
                    shape,
                    description,
                    required,
                    nullable,
                    deprecated,
                    also_reads,
                    blank: blank.then_some(Blank::EmptyArray),
                    constraints: Constraints {
                        unix_time: time.then_some(TimeUnit::Seconds),
                        ..Constraints::default()
                    },
                    ..Field::default()
                }
            },
        );
        TypeKind::Object(fields.collect())
    });
    let literals = prop_oneof![
        vec(text(3).prop_map(Literal::String), 1..6),
        vec(any::<i64>().prop_map(Literal::Integer), 1..4)
    ];
    let values =
        (literals, select(vec![Openness::Closed, Openness::Flags])).prop_map(|(literals, openness)| {
            let value = |value| EnumValue {
                value,
                name: None,
                description: String::new(),
                origin: Origin::Documented,
                place: Place::default(),
            };
            TypeKind::Enum(Enum { values: literals.into_iter().map(value).collect(), openness })
        });
    let tagged =
        (text(2), any::<bool>(), btree_map(text(3), shape(), 1..4)).prop_map(|(key, beside, forms)| {
            let variant = |(name, shape): (String, Shape)| Variant {
                tags: vec![Literal::String(name.clone())],
                name,
                shape,
                ..Variant::default()
            };
            TypeKind::Tagged(Tagged { key, beside, variants: forms.into_iter().map(variant).collect() })
        });
    prop_oneof![3 => fields, 1 => values, 1 => tagged, 1 => shape().prop_map(TypeKind::Alias)]
}

/// The same models on every run.
pub(super) fn models(count: usize) -> Vec<Model> {
    let role = prop_oneof![Just(Role::Standalone), id().prop_map(Role::Page), id().prop_map(Role::Update)];
    let def = (kind(), role, text(60), proptest::option::of(text(3))).prop_map(
        |(kind, role, description, resource)| TypeDef {
            kind,
            role,
            description,
            resource,
            ..TypeDef::default()
        },
    );
    let model = (btree_map(id(), def, 0..IDS.len()), text(10), text(60))
        .prop_map(|(types, title, description)| Model { types, title, description, ..Model::default() });
    let mut runner = TestRunner::deterministic();
    (0..count).map(|_| model.new_tree(&mut runner).unwrap().current()).collect()
}

#[test]
fn the_rust_for_any_model_parses() {
    for model in models(64) {
        let files = package(&model, &options("any")).unwrap();
        let included = single_file(&model, &options("any")).unwrap().code;
        for code in
            files.iter().filter(|(path, _)| path.ends_with(".rs")).map(|(_, code)| code).chain([&included])
        {
            assert!(syn::parse_file(code).is_ok(), "{code}");
        }
    }
}
