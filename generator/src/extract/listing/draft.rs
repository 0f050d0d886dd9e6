//! One field while its parts are read, wherever they stand: in cells, attributes or labelled lines.

use super::{
    Context, Entry, Sign, TypeExpr, choices, codes,
    columns::Role,
    hints, limits, line, list, literal, marks, name,
    phrase::{Flat, Phrase},
    spelling,
    types::{self, Parser},
};
use crate::{
    document::{Item, Span, Text},
    finding::{Finding, Repair},
    model::{Enum, Place, Shape},
    vocabulary::fields as words,
};

#[derive(Clone, Default)]
pub(super) struct Draft {
    pub entry: Entry,
    /// As written. A row may give several fields.
    pub names: Vec<String>,
    /// It belongs to the nearest row above with a lesser depth.
    pub depth: usize,
    pub question_mark: bool,
    pub stars: usize,
    pub signs: Vec<Sign>,
    /// Its description shows that it may be left out, short of saying "optional".
    pub seems_optional: bool,
    /// It is marked as optional beside its name or its type, rather than in its description.
    pub is_marked_optional: bool,
    /// A cell of its own holds that mark.
    pub has_optional_cell: bool,
    /// It stands under a label that offers a choice.
    pub is_alternative: bool,
    /// Its type before its description gave it values.
    pub plain_type: Option<TypeExpr>,
    /// The fields listed under it.
    pub children: Vec<Entry>,
    pub values: Option<Enum>,
    /// The type that its example value or its description suggests. It does not show the row to be a field.
    pub guess: Option<TypeExpr>,
    description: Text,
    /// Prose under the description, which says nothing about the field's type or marks.
    afterword: Vec<String>,
    findings: Vec<Finding>,
}

impl Draft {
    pub fn new(place: &Place) -> Self {
        let description = Text { spans: Vec::new(), place: place.clone() };
        Self { entry: Entry::named("", place), description, ..Self::default() }
    }

    pub fn is_typed(&self) -> bool {
        !matches!(self.entry.ty, TypeExpr::Unstated)
    }

    pub fn description(&self) -> &Text {
        &self.description
    }

    /// Takes in one part.
    pub fn read(&mut self, role: Role, part: Phrase<'_>) {
        let entry = &mut self.entry;
        match role {
            Role::Required | Role::Optional => self.read_requirement(role, part),
            Role::Count if part.is_empty() => self.seems_optional = true,
            _ if part.is_empty() => {}
            Role::Name => self.read_name(part),
            Role::Type => self.read_type(part),
            Role::Format => {
                entry.ty = types::with_format(std::mem::take(&mut entry.ty), part, entry);
                spelling::read(entry, "", part);
            }
            Role::Nullable => entry.field.nullable |= is_ticked(part),
            Role::ReadOnly => entry.field.read_only |= is_ticked(part),
            Role::WriteOnly => entry.field.write_only |= is_ticked(part),
            Role::Deprecated => entry.field.deprecated |= is_ticked(part),
            Role::Default if marks::read_plain(part, entry) => {}
            Role::Default => entry.field.default = limits::default_value(part),
            Role::Location => entry.sent_in = marks::location(part).or(entry.sent_in),
            Role::Length => {
                limits::read_size(part, &super::builtin::STRING, &mut entry.field.constraints);
            }
            _ if part.is(words::NOTHING) => {}
            Role::Limits => {
                let mut clauses = part.clauses();
                clauses.retain(|&clause| !marks::read(clause, entry));
                if !clauses.is_empty() && part.lower() != "none" {
                    self.describe(part);
                }
            }
            Role::Choices => match literal::enum_of(&literal::split(part)) {
                _ if limits::read_mark(part, &mut entry.field.constraints) => {}
                Some(listed) if listed.values.len() > 1 || part.is_code_at(0) => self.values = Some(listed),
                _ => self.describe(part),
            },
            Role::Description if marks::read_bracketed(part, entry) => {
                self.has_optional_cell |= part.says(words::OPTIONAL)
            }
            Role::Description => self.read_description(part),
            Role::Example => {
                self.guess = hints::of_sample(self.names.first().map_or("", String::as_str), part)
            }
            Role::Count => self.read_count(part),
            Role::Level | Role::Parent | Role::Value | Role::Other => {}
        }
    }

    /// The lines of a description may give the type and the marks: "Type: string".
    fn read_description(&mut self, cell: Phrase<'_>) {
        let lines = if cell.text().contains('\n') { cell.split(&['\n'], &[]) } else { Vec::new() };
        let is_attribute = |&(role, value): &(Role, Phrase<'_>)| {
            role == Role::Required || role == Role::Type && !self.is_typed() && types::is_known(value)
        };
        let attributes: Vec<_> =
            lines.iter().map(|&text| line::labelled(text).filter(is_attribute)).collect();
        if self.entry.states_requirement || attributes.iter().all(Option::is_none) {
            return self.describe(cell);
        }
        for (text, attribute) in lines.into_iter().zip(attributes) {
            match attribute {
                Some((role, value)) => self.read(role, value),
                None => self.describe(text),
            }
        }
    }

    fn read_count(&mut self, cell: Phrase<'_>) {
        let Some(count) = marks::count(cell) else { return };
        count.is_required.into_iter().for_each(|required| self.entry.state_required(required));
        if count.is_many && !matches!(self.entry.ty.meaning(), TypeExpr::Array(_)) {
            self.entry.ty = std::mem::take(&mut self.entry.ty).in_array();
        }
    }

    fn read_name(&mut self, cell: Phrase<'_>) {
        let found = name::read(cell, &mut self.entry);
        self.names = found.names;
        self.depth += found.depth;
        self.question_mark = found.question_mark;
        self.stars = found.stars;
        let is_bold = cell.trim_start(name::is_tree_glyph).style_at(0).is_some_and(|span| span.strong);
        self.signs.extend(is_bold.then_some(Sign::Bold));
        self.signs.extend(cell.text().contains('†').then_some(Sign::Dagger));
        self.seems_optional |= found.bracketed;
        if found.question_mark {
            self.entry.state_required(false);
        }
        for remark in found.remarks {
            if !self.is_typed() && types::is_known(remark) {
                self.read_type(remark);
            }
        }
    }

    fn read_type(&mut self, cell: Phrase<'_>) {
        let mut parser = Parser::new(&mut self.entry);
        let ty = parser.parse(cell);
        if let Some((written, meant)) = parser.misspelt {
            let message = format!("`{written}` is not a type, and is read as `{meant}`");
            let finding = Finding::new(codes::MISSPELT_TYPE, cell.place(), message);
            let repair = Repair::Respell { written, meant: meant.to_owned() };
            self.findings.push(finding.with_help(format!("write `{meant}`")).with_repair(repair));
        }
        if !matches!(ty, TypeExpr::Unstated) {
            self.entry.ty = ty;
            spelling::read_type(&mut self.entry, cell);
        }
    }

    fn read_requirement(&mut self, role: Role, cell: Phrase<'_>) {
        // The cell outranks a mark on the name, unless it is empty.
        if cell.is_empty() || cell.is(words::NOTHING) {
            self.seems_optional |= role == Role::Required;
            return;
        }
        let mut marked = Entry::default();
        let clauses = cell.clauses();
        for &clause in clauses.iter().filter(|clause| marks::answer(**clause).is_none()) {
            marks::read(clause, &mut marked);
        }
        let required = match role {
            Role::Optional if !marked.states_requirement => marks::answer(cell) == Some(false),
            _ => {
                marks::is_required(cell)
                    || (marked.field.required && clauses.len() > 1 && !cell.says(words::CONDITION))
            }
        };
        self.entry.states_requirement = true;
        self.has_optional_cell |= role == Role::Optional && !required;
        let field = &mut self.entry.field;
        field.required = required && !self.question_mark;
        field.nullable |= marked.field.nullable;
        field.read_only |= marked.field.read_only;
        field.write_only |= marked.field.write_only;
        field.deprecated |= marked.field.deprecated;
        field.default = field.default.take().or(marked.field.default);
        if !required
            && cell.word_count() > 2
            && cell.says(words::CONDITION)
            && !cell.says(words::VERSION_NOTE)
        {
            let condition =
                cell.strip_word(words::YES).map(|rest| format!("Required {}", choices::describe(rest)));
            self.afterword.push(condition.unwrap_or_else(|| cell.to_text().description()));
        }
    }

    /// Adds a paragraph to the description.
    pub fn describe(&mut self, prose: Phrase<'_>) {
        if !self.description.spans.is_empty() && !prose.is_empty() {
            self.description.spans.push(Span { text: "\n\n".to_owned(), ..Span::default() });
        }
        self.description.spans.extend(prose.to_text().spans);
    }

    /// Keeps a list that is neither fields nor values as prose.
    pub fn keep_as_prose(&mut self, items: &[Item]) {
        self.afterword.extend(list::flatten(items).map(Text::description).filter(|text| !text.is_empty()));
    }

    /// Keeps a block of code as a line of code in the description.
    pub fn keep_snippet(&mut self, code: &str) {
        let text = code.split_whitespace().collect::<Vec<_>>().join(" ");
        let spans = vec![Span { text, code: true, ..Span::default() }];
        self.afterword.push(Text { spans, ..Text::default() }.description());
    }

    /// Gives a field that nothing has typed the type that its row suggests.
    pub fn take_guess(&mut self) {
        if let Some(guess) = self.guess.take().filter(|_| !self.is_typed() && self.children.is_empty()) {
            self.entry.ty = guess;
            limits::settle(&mut self.entry);
        }
    }

    /// Reads the description, which has the last word on whatever the other parts left open.
    pub fn finish(&mut self, context: Context<'_>, findings: &mut Vec<Finding>) {
        findings.append(&mut self.findings);
        self.is_marked_optional = self.entry.states_requirement && !self.entry.field.required;
        let description = std::mem::take(&mut self.description);
        let flat = Flat::new(&description, context.vocabulary);
        let mut prose = marks::strip(flat.phrase(), &mut self.entry);
        if !self.is_typed()
            && let Some((ty, rest)) = hints::leading_type(prose)
        {
            self.read_type(ty);
            findings.append(&mut self.findings);
            prose = marks::strip(rest, &mut self.entry);
        }
        let entry = &mut self.entry;
        let name = self.names.first().map_or("", |name| name.rsplit('.').next().unwrap_or(name));
        for sentence in prose.sentences() {
            marks::read_sentence(sentence, entry);
            entry.field.required &= !marks::excuses(sentence);
            if marks::demands(sentence, name) {
                entry.state_required(true);
            }
            limits::read(sentence, &mut entry.field.constraints);
            entry.field.default = entry.field.default.take().or_else(|| limits::default_in(sentence));
        }
        self.seems_optional |= entry.field.default.is_some() || prose.says(words::ABSENCE);
        let was_untyped = matches!(entry.ty, TypeExpr::Unstated);
        hints::refine(entry, name, prose);
        spelling::read(entry, name, prose);
        // "Whether" only suggests a boolean, and listed values outrank it.
        let is_suggested = was_untyped && matches!(entry.ty, TypeExpr::Scalar(Shape::Boolean));
        let plain = if is_suggested { TypeExpr::Unstated } else { entry.ty.clone() };
        // The values of a comma-separated string are those of its parts.
        let is_joined =
            matches!(plain, TypeExpr::Unstated | TypeExpr::Scalar(_)) && prose.says(words::JOINED);
        if self.children.is_empty()
            && !is_joined
            && plain.takes_values()
            && let Some(listed) = self
                .values
                .take()
                .or_else(|| literal::json_values(prose))
                .or_else(|| choices::read(prose, name, &plain))
        {
            self.plain_type = Some(plain.clone());
            entry.ty = plain.with_values(listed);
        }
        let default = entry.field.default.as_ref().and_then(hints::of_value);
        // A default in words may only describe a number.
        let is_literal = entry.field.default.as_ref().is_some_and(|value| !value.is_string());
        let described = || hints::described_type(name, prose).filter(|_| !is_literal);
        self.guess = self.guess.take().or_else(described).or(default);
        limits::settle(entry);
        entry.mentions.extend(types::references(prose));
        let prose = if prose.is(words::NOTHING) { String::new() } else { prose.to_text().description() };
        let paragraphs =
            std::iter::once(prose).chain(self.afterword.drain(..)).filter(|text| !text.is_empty());
        entry.field.description = paragraphs.collect::<Vec<_>>().join("\n\n");
    }
}

fn is_ticked(cell: Phrase<'_>) -> bool {
    marks::answer(cell).unwrap_or_else(|| marks::PLAIN.iter().any(|mark| cell.starts_with(mark)))
}
