//! Compiles a filter to SQL. The text comes only from literals in this file; all else is a parameter.
//!
//! A test of a missing value gives null, which counts as false. So negation is `IS NOT TRUE`, never `NOT`.

use rusqlite::types::Value;

use super::{Comparison, Field, Filter, Operand, Test};
use crate::store::{Condition, Term, fold};

impl Filter {
    pub fn to_sql(&self) -> Condition {
        let mut sql = Sql::default();
        sql.filter(self);
        sql.0
    }
}

#[derive(Default)]
struct Sql(Condition);

impl Sql {
    fn push(&mut self, text: &'static str) -> &mut Self {
        self.0.sql += text;
        self
    }

    fn bind(&mut self, value: impl Into<Value>) -> &mut Self {
        self.0.parameters.push(value.into());
        self.push("?")
    }

    fn filter(&mut self, filter: &Filter) -> &mut Self {
        match filter {
            Filter::Or(parts) => self.joined(parts, " OR "),
            Filter::And(parts) => self.joined(parts, " AND "),
            Filter::Not(inner) => self.push("(").filter(inner).push(") IS NOT TRUE"),
            Filter::Test(Field::Created, test) => self.push("created").test(test),
            Filter::Test(Field::Modified, test) => self.push("modified").test(test),
            Filter::Test(Field::TotalSignatures, test) => self.push("children").test(test),
            Filter::Test(Field::Term(term), test) => self.term(*term, test),
            Filter::Test(Field::Path(keys), test) => {
                let path = keys.iter().fold("$".to_owned(), |path, key| format!("{path}.\"{key}\""));
                self.path(&path, test)
            }
            Filter::Near { centre, miles } => {
                self.push("id IN (SELECT record FROM places WHERE miles_between(latitude, longitude, ");
                self.bind(centre.latitude)
                    .push(", ")
                    .bind(centre.longitude)
                    .push(") <= ")
                    .bind(*miles)
                    .push(")")
            }
        }
    }

    fn joined(&mut self, parts: &[Filter], operator: &'static str) -> &mut Self {
        for (index, part) in parts.iter().enumerate() {
            self.push(if index == 0 { "(" } else { operator }).filter(part);
        }
        self.push(")")
    }

    fn term(&mut self, term: Term, test: &Test) -> &mut Self {
        self.push("id IN (SELECT record FROM terms WHERE term = ").bind(term.name.to_owned()).push(" AND ");
        match test {
            Test::Like(_) => self.push("folded").test(test),
            Test::Compare(comparison, Operand::Text(text)) if term.ignores_case() => {
                self.push("folded").test(&Test::Compare(*comparison, Operand::Text(fold(text))))
            }
            // The index is in order of the folded value.
            Test::Compare(Comparison::Eq, Operand::Text(text)) => {
                self.push("folded = ").bind(fold(text)).push(" AND value").test(test)
            }
            _ => self.push("value").test(test),
        };
        self.push(")")
    }

    fn path(&mut self, path: &str, test: &Test) -> &mut Self {
        const TEXT: &str = "= 'text'";
        // SQLite orders any number before any text, and reads `true` as 1, so the JSON type is checked first.
        let (json_type, function) = match test {
            Test::Compare(Comparison::Ne, operand) => {
                let equal = Test::Compare(Comparison::Eq, operand.clone());
                return self.push("(").path(path, &equal).push(") IS NOT TRUE");
            }
            Test::IsPresent => ("IS NOT NULL", "("),
            Test::Compare(_, Operand::Integer(_) | Operand::Float(_)) => ("IN ('integer', 'real')", "("),
            Test::Compare(_, Operand::Boolean(_)) => ("IN ('true', 'false')", "("),
            Test::Compare(_, Operand::Instant(_)) => (TEXT, "instant("),
            Test::Compare(_, Operand::Text(_)) | Test::Matches(_) => (TEXT, "("),
            Test::Like(_) => (TEXT, "fold("),
        };
        self.push("(json_type(fields, ").bind(path.to_owned()).push(") ").push(json_type).push(" AND ");
        self.push(function).push("fields ->> ").bind(path.to_owned()).push(")").test(test).push(")")
    }

    /// What follows the value that is tested. For `like`, that value is already folded.
    fn test(&mut self, test: &Test) -> &mut Self {
        match test {
            Test::IsPresent => self.push(" IS NOT NULL"),
            Test::Like(text) => self.push(" = ").bind(fold(text)),
            Test::Matches(pattern) => self.push(" REGEXP ").bind(pattern.clone()),
            Test::Compare(comparison, operand) => {
                self.push(match comparison {
                    Comparison::Eq => " = ",
                    Comparison::Ne => " <> ",
                    Comparison::Gt => " > ",
                    Comparison::Ge => " >= ",
                    Comparison::Lt => " < ",
                    Comparison::Le => " <= ",
                });
                match operand {
                    Operand::Text(text) => self.bind(text.clone()),
                    Operand::Integer(integer) | Operand::Instant(integer) => self.bind(*integer),
                    Operand::Float(float) => self.bind(*float),
                    Operand::Boolean(boolean) => self.bind(*boolean),
                }
            }
        }
    }
}
