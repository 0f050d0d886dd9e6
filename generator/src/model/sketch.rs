//! A terse notation for the models in unit tests.

use std::collections::BTreeMap;

use super::*;

/// Builds a model from lines such as these:
///
/// ```text
/// Order = id! int ro, note? str, lines [Line], total int|str
/// Line:part = sku str
/// State = enum open closed
/// get_order GET /orders/{id} -> Order
/// update_order PUT /orders/{id} Order -> Order ; force bool
/// ```
///
/// `!` marks a field as required and `?` as nullable. Each line's number is its place in `api.md`.
pub(crate) fn sketch(text: &str) -> Model {
    let mut model = Model::default();
    for (line, number) in text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty()) {
        let place = Place { file: "api.md".into(), line: number, column: 1 };
        match line.split_once(" =") {
            Some((head, body)) => {
                let (name, mark) = head.split_once(':').unwrap_or((head, ""));
                model.types.insert(name.into(), type_def(mark, body.trim(), place));
            }
            None => model.operations.push(operation(line, place)),
        }
    }
    let resource = Resource { title: "Shop".to_owned(), ..Resource::default() };
    model.resources = BTreeMap::from([("shop".to_owned(), resource)]);
    model
}

fn type_def(mark: &str, body: &str, place: Place) -> TypeDef {
    let kind = match body.split_once(' ') {
        Some((word @ ("enum" | "flexenum"), values)) => {
            let value = |word: &str| EnumValue {
                value: word.parse().map_or(Literal::String(word.to_owned()), Literal::Integer),
                name: None,
                description: String::new(),
                origin: Origin::Documented,
                place: place.clone(),
            };
            let openness = if word == "enum" { Openness::Closed } else { Openness::Open };
            TypeKind::Enum(Enum { values: values.split(' ').map(value).collect(), openness })
        }
        Some(("alias", target)) => TypeKind::Alias(shape(target)),
        _ => TypeKind::Object(fields(body, &place)),
    };
    let role = match mark {
        "part" => Role::Part,
        "body" => Role::Body,
        "links" => Role::Links,
        _ => Role::Standalone,
    };
    let origin = if mark == "inferred" { Origin::Inferred } else { Origin::Documented };
    TypeDef { resource: Some("shop".to_owned()), kind, role, origin, place, ..TypeDef::default() }
}

fn fields(text: &str, place: &Place) -> Vec<Field> {
    let field = |text: &str| {
        let words: Vec<_> = text.split_whitespace().collect();
        let limit = |name| words.iter().find_map(|word| word.strip_prefix(name)?.parse().ok());
        Field {
            required: words[0].contains('!'),
            nullable: words[0].contains('?'),
            read_only: words.contains(&"ro"),
            write_only: words.contains(&"wo"),
            origin: if words.contains(&"config") { Origin::Configured } else { Origin::Documented },
            constraints: Constraints { maximum: limit("max"), ..Constraints::default() },
            ..Field::new(words[0].trim_end_matches(['!', '?']), shape(words[1]), place)
        }
    };
    text.split_terminator(',').map(field).collect()
}

fn operation(line: &str, place: Place) -> Operation {
    let (line, query) = line.split_once(" ; ").unwrap_or((line, ""));
    let (request, response) = line.split_once(" -> ").map_or((line, None), |(a, b)| (a, Some(shape(b))));
    let words: Vec<_> = request.split(' ').collect();
    let parameter = |location, field| Parameter { location, field, ..Parameter::default() };
    let in_path = words[2].split('/').filter_map(|segment| segment.strip_prefix('{')?.strip_suffix('}'));
    let in_path = in_path.map(|name| Field { required: true, ..Field::new(name, Shape::String, &place) });
    let in_query = fields(query, &place).into_iter().map(|field| parameter(Location::Query, field));
    Operation {
        id: words[0].to_owned(),
        resource: "shop".to_owned(),
        method: Method::parse(words[1]).unwrap(),
        path: words[2].to_owned(),
        parameters: in_path.map(|field| parameter(Location::Path, field)).chain(in_query).collect(),
        body: (words.get(3)).map(|word| Body {
            shape: shape(word),
            encodings: vec![Encoding::Json],
            place: place.clone(),
            ..Body::default()
        }),
        responses: vec![Response {
            status: 200,
            shape: response,
            place: place.clone(),
            ..Response::default()
        }],
        place,
        ..Operation::default()
    }
}

pub(crate) fn shape(text: &str) -> Shape {
    let inside = |open, close| text.strip_prefix(open)?.strip_suffix(close).map(shape);
    match text {
        "any" => Shape::Any,
        "bool" => Shape::Boolean,
        "int" => Shape::Integer,
        "uint" => Shape::Unsigned,
        "num" => Shape::Number,
        "decstr" => Shape::DecimalString,
        "localtime" => Shape::LocalDateTime,
        "str" => Shape::String,
        "time" => Shape::DateTime,
        "date" => Shape::Date,
        "file" => Shape::Binary,
        "link" => Shape::Link(None),
        _ if text.contains('|') => Shape::Union(text.split('|').map(shape).collect()),
        _ if text.contains('*') => Shape::Tuple(text.split('*').map(shape).collect()),
        _ => (inside('[', ']').map(Shape::array))
            .or_else(|| inside('{', '}').map(Shape::map))
            .or_else(|| inside('(', ')').map(|inner| Shape::Nullable(Box::new(inner))))
            .or_else(|| text.strip_prefix('>').map(|target| Shape::Link(Some(target.into()))))
            .unwrap_or_else(|| Shape::Named(text.into())),
    }
}

/// A type's fields in the notation of [`sketch`], without their other marks.
pub(crate) fn outline(model: &Model, name: &str) -> String {
    let def = model.types.get(name).unwrap_or_else(|| panic!("no {name} in {:?}", model.types.keys()));
    let field = |field: &Field| {
        let marks =
            [(field.required, "!"), (field.nullable, "?")].map(|(on, mark)| if on { mark } else { "" });
        format!("{}{} {}", field.name, marks.concat(), spell(&field.shape))
    };
    def.fields().iter().map(field).collect::<Vec<_>>().join(", ")
}

pub(crate) fn spell(target: &Shape) -> String {
    match target {
        Shape::Array(item) => format!("[{}]", spell(item)),
        Shape::Map(value) => format!("{{{}}}", spell(value)),
        Shape::Nullable(inner) => format!("({})", spell(inner)),
        Shape::Union(options) => options.iter().map(spell).collect::<Vec<_>>().join("|"),
        Shape::Tuple(items) => items.iter().map(spell).collect::<Vec<_>>().join("*"),
        Shape::Link(Some(id)) => format!(">{id}"),
        Shape::Named(id) => id.0.clone(),
        _ => {
            let words = [
                "any",
                "bool",
                "int",
                "uint",
                "num",
                "decstr",
                "str",
                "time",
                "localtime",
                "date",
                "file",
                "link",
            ];
            words.into_iter().find(|word| shape(word) == *target).unwrap_or("decimal").to_owned()
        }
    }
}
