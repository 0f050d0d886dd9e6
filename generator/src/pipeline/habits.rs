//! A config's `reading`, as the settings that reading takes.

use crate::{
    Error,
    config::{CommonInput, Config, Placed, ReadingEdit, route},
    extract::{
        label::{ARRAY_STYLES, Purpose, Role, Sent, Update},
        listing::{Legend, Star, Stated},
        settings::{Blocks, Folder, Overruling, ReadAs, Setting, Settings, Settled},
    },
    model::{Encoding, Field, Location, Method, Origin, Parameter, Shape},
};

const READINGS: &[(&str, ReadAs)] = &[
    ("request", ReadAs::Role(Role::Input)),
    ("query", ReadAs::Sent(Sent::Query)),
    ("header", ReadAs::Sent(Sent::Header)),
    ("body", ReadAs::Sent(Sent::Body)),
    ("response", ReadAs::Role(Role::Output)),
    ("error", ReadAs::Role(Role::Failure)),
    ("type", ReadAs::Role(Role::Defines)),
    ("ignore", ReadAs::Role(Role::Ignore)),
    ("route", ReadAs::Purpose(Purpose::Route)),
    ("example", ReadAs::Purpose(Purpose::Example)),
];

/// The settings, with the config's key for each of their blocks and folders.
#[derive(Default)]
pub(super) struct Habits {
    pub settings: Settings,
    pub block_keys: Vec<Placed>,
    pub folder_keys: Vec<(Placed, String)>,
    pub errors: Vec<Error>,
}

impl Habits {
    pub fn of(config: &Config) -> Self {
        let mut habits = Self::default();
        habits.add("", &config.reading);
        habits.settings.settled.extend(config.operations.iter().map(|(name, edit)| {
            Settled {
                name: name.to_string(),
                route: route(name),
                all: edit.drop,
                body: edit.body.is_some(),
                responses: edit
                    .responses
                    .iter()
                    .any(|(_, response)| response.shape.is_some() || !response.fields.is_empty()),
                base_url: edit.base_url.is_some(),
                styles: edit.parameters.iter().any(|(_, field)| field.style.is_some()),
            }
        }));
        habits
    }

    fn add(&mut self, path: &str, edit: &ReadingEdit) {
        let methods = Method::ALL.map(|method| (method.as_str(), method));
        let star = self.one_of(
            "`star`",
            &edit.star,
            &[("required", Star::Required), ("optional", Star::Optional), ("nothing", Star::Nothing)],
        );
        let unmarked = self.one_of("`unmarked`", &edit.unmarked, &[("required", true), ("optional", false)]);
        let marks_place = edit.star.as_ref().or(edit.unmarked.as_ref()).map(|word| word.place.clone());
        // The two keys make one legend, and a folder may state only one of them.
        let outer = self.settings.of(path, |folder| &folder.marks).map(|(legend, _)| legend.clone());
        let outer = outer.unwrap_or_default();
        let legend = Legend {
            star: star.map(|(meaning, place)| Stated { meaning, place }).or(outer.star),
            unmarked_required: unmarked
                .map(|(meaning, place)| Stated { meaning, place })
                .or(outer.unmarked_required),
            ..Legend::default()
        };
        let folder = Folder {
            path: path.to_owned(),
            base_url: self.checked(
                &edit.base_url,
                "a base URL",
                "write `https://api.example.com/v1`, or `/v1`",
                |url| {
                    (["/", "http://", "https://"].iter().any(|start| url.starts_with(start))
                        && !url.contains([' ', '?', '#', '{']))
                    .then(|| url.to_owned())
                },
            ),
            method: self.one_of("`method`", &edit.method, &methods),
            media_type: self.checked(
                &edit.media_type,
                "a media type of fields",
                "write `json`, `form`, `multipart`, or a type such as `application/vnd.api+json`",
                media_type,
            ),
            inputs: self.one_of("`inputs`", &edit.inputs, &[("query", Sent::Query), ("body", Sent::Body)]),
            envelope: self.checked(
                &edit.envelope,
                "a path of keys",
                "write `data`, `result.items` or `none`",
                envelope,
            ),
            common: edit.common.as_ref().map(|inputs| {
                (
                    inputs.iter().filter_map(|(name, input)| self.parameter(name, input)).collect(),
                    Default::default(),
                )
            }),
            arrays: self.one_of("`arrays`", &edit.arrays, ARRAY_STYLES),
            put: self.one_of(
                "`put`",
                &edit.put,
                &[("replaces", Update::Replaces), ("merges", Update::Merges)],
            ),
            marks: marks_place.map(|place| (legend, place)),
        };
        self.settings.folders.push(folder);
        let within = |inner: &str| {
            [path, inner.trim_start_matches("./").trim_matches('/')]
                .join("/")
                .trim_start_matches('/')
                .to_owned()
        };
        for (title, reading) in &edit.titles {
            let lower = title.trim().trim_end_matches(':').to_lowercase();
            self.overrule(Blocks::Under { title: lower, folder: path.to_owned() }, title, reading);
        }
        for (block, reading) in &edit.blocks {
            match block.rsplit_once(':').and_then(|(file, line)| Some((file, line.parse().ok()?))) {
                Some((file, line)) => self.overrule(Blocks::At { file: within(file), line }, block, reading),
                None => self.errors.push(
                    block
                        .error(format!("`{block}` is not a file and a line"))
                        .help("write it like `books.md:12`"),
                ),
            }
        }
        for (inner, edit) in &edit.folders {
            self.folder_keys.push((inner.clone(), within(inner)));
            self.add(&within(inner), edit);
        }
    }

    fn overrule(&mut self, blocks: Blocks, key: &Placed, reading: &Placed) {
        let choices: Vec<_> = READINGS
            .iter()
            .copied()
            .chain(Method::ALL.map(|method| (method.as_str(), ReadAs::Method(method))))
            .collect();
        if let Some((is, _)) = self.one_of("a block", &Some(reading.clone()), &choices) {
            self.settings.blocks.push(Overruling { blocks, is, place: key.place.clone() });
            self.block_keys.push(key.clone());
        }
    }

    fn parameter(&mut self, name: &Placed, input: &CommonInput) -> Option<Parameter> {
        let (location, _) = self.one_of(
            "a common input's place",
            &Some(input.location.clone()),
            &[("query", Location::Query), ("header", Location::Header)],
        )?;
        let shapes = [
            ("string", Shape::String),
            ("integer", Shape::Integer),
            ("number", Shape::Number),
            ("boolean", Shape::Boolean),
        ];
        let shape = self
            .one_of("a common input's type", &input.shape, &shapes)
            .map_or(Shape::String, |(shape, _)| shape);
        let field = Field {
            required: input.required,
            origin: Origin::Configured,
            ..Field::new(&**name, shape, &name.place)
        };
        Some(Parameter { location, field, ..Parameter::default() })
    }

    fn one_of<T: Clone>(&mut self, what: &str, word: &Option<Placed>, choices: &[(&str, T)]) -> Setting<T> {
        let word = word.as_ref()?;
        let chosen = choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
        self.errors.extend(
            chosen
                .is_none()
                .then(|| word.unknown(&format!("{what} cannot be"), choices.iter().map(|(name, _)| *name))),
        );
        Some((chosen?.1.clone(), word.place.clone()))
    }

    fn checked<T>(
        &mut self,
        text: &Option<Placed>,
        what: &str,
        help: &str,
        read: impl Fn(&str) -> Option<T>,
    ) -> Setting<T> {
        let text = text.as_ref()?;
        let value = read(text.trim());
        self.errors.extend(value.is_none().then(|| text.error(format!("`{text}` is not {what}")).help(help)));
        Some((value?, text.place.clone()))
    }
}

/// The error for an entry of `blocks` or `titles` that covers no block.
pub(super) fn unmatched<'a>(
    key: &Placed,
    blocks: &Blocks,
    files: impl Iterator<Item = &'a str> + Clone,
) -> Error {
    match blocks {
        Blocks::At { file, .. } if !files.clone().any(|known| known == file) => {
            key.with_text(file).unknown("there is no page", files)
        }
        Blocks::At { file, line } => {
            key.error(format!("no block that can be read so starts at `{key}`")).help(format!(
                "without this entry, `specmill explain SPEC {file}:{line}` shows where its block starts"
            ))
        }
        Blocks::Under { .. } => key.error(format!("no block stands under the title `{key}`")).help(
            "write the whole heading or label; `specmill explain SPEC FILE:LINE` shows what a block is",
        ),
    }
}

fn envelope(text: &str) -> Option<Vec<String>> {
    let keys = text.split('.').filter(|_| text != "none");
    keys.map(|key| (!key.is_empty()).then(|| key.to_owned())).collect()
}

fn media_type(text: &str) -> Option<String> {
    let short = [("json", Encoding::Json), ("form", Encoding::Form), ("multipart", Encoding::Multipart)];
    let media =
        short.iter().find(|(word, _)| *word == text).map_or(text, |(_, encoding)| encoding.media_type());
    let is_token = media.chars().all(|c| c.is_ascii_alphanumeric() || "/+-.".contains(c));
    (is_token && Encoding::of(media) != Encoding::Raw).then(|| media.to_ascii_lowercase())
}
