mod disagreements;
mod inference;
mod properties;
mod requests;
mod spellings;
mod unions;

use serde_json::Value;

use crate::{
    finding::Finding,
    model::{
        Example, Json, Model, Node, Outcome, Place, Subject,
        sketch::{outline, shape, sketch, spell},
    },
};

struct Checked {
    model: Model,
    findings: Vec<Finding>,
}

/// Each example's subject is a shape, `> operation target` for a request, or `< operation` for a response.
/// The examples stand on lines 1, 2, … of `examples.md`. A key `...` marks its object as partial.
fn checked(text: &str, examples: &[(&str, Value)]) -> Checked {
    checked_model(sketch(text), examples)
}

fn checked_model(mut model: Model, examples: &[(&str, Value)]) -> Checked {
    for ((subject, body), line) in examples.iter().zip(1..) {
        let subject = match subject.split(' ').collect::<Vec<_>>()[..] {
            [">", operation, ref target @ ..] => Subject::Request {
                operation: operation.to_owned(),
                target: target.first().map(|target| (*target).to_owned()),
                anonymous: false,
            },
            ["<", operation] => {
                Subject::Response { operation: operation.to_owned(), status: 200, request: None }
            }
            _ => Subject::Value { shape: shape(subject) },
        };
        let place = Place { file: "examples.md".into(), line, column: 0 };
        let mut node = Node::from(body.clone());
        locate(&mut node, &mut place.clone());
        model.examples.push(Example::new(subject, Some(node).filter(|_| !body.is_null()), &place));
    }
    let mut findings = Vec::new();
    super::check(&mut model, &mut findings);
    super::finish(&mut model, &mut findings);
    Checked { model, findings }
}

fn locate(node: &mut Node, place: &mut Place) {
    place.column += 1;
    node.place = place.clone();
    match &mut node.json {
        Json::Array(items) => items.iter_mut().for_each(|item| locate(item, place)),
        Json::Object(members) => {
            node.partial = members.extract_if(.., |(key, _)| key == "...").count() > 0;
            members.iter_mut().for_each(|(_, value)| locate(value, place));
        }
        _ => {}
    }
}

impl Checked {
    fn fields(&self, name: &str) -> String {
        outline(&self.model, name)
    }

    fn codes(&self) -> Vec<&str> {
        self.findings.iter().map(|finding| finding.code.name).collect()
    }

    fn outcomes(&self) -> Vec<Outcome> {
        self.model.examples.iter().map(|example| example.outcome).collect()
    }

    fn valid(&self, example: usize) -> Value {
        self.model.examples[example].valid_body().unwrap().to_value()
    }

    fn request(&self, operation: &str) -> String {
        spell(&self.model.operation(operation).unwrap().body.as_ref().unwrap().shape)
    }

    fn response(&self, operation: &str) -> String {
        spell(self.model.operation(operation).unwrap().responses[0].shape.as_ref().unwrap())
    }
}
