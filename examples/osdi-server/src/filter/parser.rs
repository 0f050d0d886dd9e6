//! The grammar of filters.
//!
//! ```text
//! any  = all { "or" all }
//! all  = one { "and" one }
//! one  = "not" one | "(" any ")" | "near" "(" zip "," distance ")" | field operator value
//! ```

use super::{
    Comparison, Filter, Invalid, MAX_DEPTH, MAX_PATTERNS, Test,
    field::{self, Type},
    literal,
    tokens::{self, Token},
};
use crate::{geo::Point, kind::Kind};

type Result<T> = std::result::Result<T, Invalid>;

impl Filter {
    /// Reads a filter for a collection of this kind.
    pub fn parse(text: &str, kind: Kind) -> Result<Self> {
        let mut parser = Parser { tokens: tokens::split(text)?, next: 0, kind, patterns: 0 };
        let filter = parser.any(0)?;
        parser.expect(&Token::End, "expected `and`, `or` or the end")?;
        Ok(filter)
    }
}

struct Parser {
    tokens: Vec<(usize, Token)>,
    next: usize,
    kind: Kind,
    patterns: usize,
}

impl Parser {
    fn any(&mut self, depth: usize) -> Result<Filter> {
        self.joined("or", Filter::Or, |parser| parser.joined("and", Filter::And, |parser| parser.one(depth)))
    }

    fn joined(
        &mut self,
        keyword: &str,
        join: fn(Vec<Filter>) -> Filter,
        part: impl Fn(&mut Self) -> Result<Filter>,
    ) -> Result<Filter> {
        let mut parts = vec![part(self)?];
        while self.keyword(keyword) {
            parts.push(part(self)?);
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { join(parts) })
    }

    fn one(&mut self, depth: usize) -> Result<Filter> {
        if depth > MAX_DEPTH {
            return Err(self.invalid(format!("a filter may nest at most {MAX_DEPTH} deep")));
        }
        if self.keyword("not") {
            Ok(Filter::Not(Box::new(self.one(depth + 1)?)))
        } else if self.skip(&Token::Open) {
            let filter = self.any(depth + 1)?;
            self.expect(&Token::Close, "expected `and`, `or` or `)`")?;
            Ok(filter)
        } else if matches!(self.kind, Kind::Person | Kind::Organization) && self.keyword("near") {
            self.near()
        } else {
            self.test()
        }
    }

    fn near(&mut self) -> Result<Filter> {
        const FORM: &str = "expected the form near('10011', '5 miles')";
        self.expect(&Token::Open, FORM)?;
        let centre =
            self.quoted(|zip| Point::of_zip(zip).ok_or("no US ZIP code like this is known".into()))?;
        self.expect(&Token::Comma, FORM)?;
        let miles =
            self.quoted(|text| literal::miles(text).ok_or("expected a distance in miles or km".into()))?;
        self.expect(&Token::Close, FORM)?;
        Ok(Filter::Near { centre, miles })
    }

    fn test(&mut self) -> Result<Filter> {
        let Token::Word(name) = self.peek() else { return Err(self.invalid("expected a field")) };
        let (field, ty) = field::resolve(name, self.kind).map_err(|problem| self.invalid(problem))?;
        self.next += 1;

        let is_text = matches!(ty, Type::Text | Type::Any);
        if is_text && self.keyword("like") {
            return Ok(Filter::Test(field, Test::Like(self.quoted(|text| Ok(text.to_owned()))?)));
        }
        if is_text && (self.keyword("re") || self.keyword("regexp")) {
            self.patterns += 1;
            if self.patterns > MAX_PATTERNS {
                return Err(
                    self.invalid(format!("a filter may have at most {MAX_PATTERNS} regular expressions"))
                );
            }
            return Ok(Filter::Test(field, Test::Matches(self.quoted(literal::pattern)?)));
        }

        let more = if is_text { ", like, re, regexp" } else { "" };
        let comparison = self
            .comparison()
            .ok_or_else(|| self.invalid(format!("expected one of eq, ne, gt, ge, lt, le{more}")))?;
        match comparison {
            Comparison::Ne if self.keyword("null") => Ok(Filter::Test(field, Test::IsPresent)),
            Comparison::Eq if self.keyword("null") => {
                Ok(Filter::Not(Box::new(Filter::Test(field, Test::IsPresent))))
            }
            _ => {
                let operand =
                    literal::operand(self.peek(), ty, comparison).map_err(|problem| self.invalid(problem))?;
                self.next += 1;
                Ok(Filter::Test(field, Test::Compare(comparison, operand)))
            }
        }
    }

    fn comparison(&mut self) -> Option<Comparison> {
        use Comparison::*;
        let keywords = [("eq", Eq), ("ne", Ne), ("gt", Gt), ("ge", Ge), ("lt", Lt), ("le", Le)];
        keywords.into_iter().find_map(|(keyword, comparison)| self.keyword(keyword).then_some(comparison))
    }

    fn quoted<T>(&mut self, read: impl FnOnce(&str) -> std::result::Result<T, String>) -> Result<T> {
        let Token::Quoted(text) = self.peek() else {
            return Err(self.invalid("expected text in single quotes"));
        };
        let value = read(text).map_err(|problem| self.invalid(problem))?;
        self.next += 1;
        Ok(value)
    }

    fn keyword(&mut self, keyword: &str) -> bool {
        let found = matches!(self.peek(), Token::Word(word) if word.eq_ignore_ascii_case(keyword));
        self.next += usize::from(found);
        found
    }

    fn skip(&mut self, token: &Token) -> bool {
        let found = self.peek() == token;
        self.next += usize::from(found);
        found
    }

    fn expect(&mut self, token: &Token, problem: &str) -> Result<()> {
        if self.skip(token) { Ok(()) } else { Err(self.invalid(problem)) }
    }

    fn peek(&self) -> &Token {
        &self.tokens[self.next].1
    }

    fn invalid(&self, problem: impl Into<String>) -> Invalid {
        Invalid::new(self.tokens[self.next].0, problem)
    }
}
