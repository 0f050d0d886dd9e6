//! Runs a file's template tags. What only the site's build could decide is kept, so that no content is hidden.

use std::{
    collections::{BTreeSet, HashSet},
    ops::Range,
    sync::Arc,
};

use super::{
    File, Traced, codes,
    folder::Folder,
    limits, shortcodes,
    tokens::{self, Kind, Token},
    values::{Evaluator, Value, Variables},
};
use crate::{Error, finding::Finding, model::Place, vocabulary::pages as words};

/// The state of one page while it is put together.
pub(super) struct Expansion<'a> {
    pub folder: &'a mut Folder,
    pub variables: Variables,
    /// The page, and the includes that are open within it.
    pub open: Vec<String>,
    pub included: BTreeSet<Arc<str>>,
    pub findings: Vec<Finding>,
    pub bytes: usize,
    pub steps: usize,
    pub depth: usize,
}

/// One use of a file.
pub(super) struct Template<'a> {
    pub file: &'a Arc<File>,
    pub arguments: &'a Variables,
    tokens: Vec<Token<'a>>,
    /// For each tag that opens a block or a branch, the index of the tag that ends it.
    ends: Vec<Option<usize>>,
    /// The names of the tags and shortcodes that have a closing form somewhere.
    pub closed: HashSet<&'a str>,
}

const BLOCKS: &[&str] = &["if", "unless", "case", "for", "capture", "comment", "raw"];
const BRANCHES: &[&str] = &["else", "elsif", "elif", "when"];

impl<'a> Template<'a> {
    fn new(file: &'a Arc<File>, range: &Range<usize>, arguments: &'a Variables) -> Self {
        let tokens = tokens::read(&file.text[..range.end], range.start);
        let mut ends = vec![None; tokens.len()];
        let mut closed = HashSet::new();
        let mut open: Vec<(&str, usize)> = Vec::new();
        for (index, token) in tokens.iter().enumerate() {
            let (Kind::Tag { name, .. } | Kind::Shortcode { name, .. }) = token.kind else { continue };
            let closes = shortcodes::closed_by(name);
            closed.extend(closes);
            match open.last_mut() {
                _ if matches!(token.kind, Kind::Shortcode { .. }) => {}
                Some((block, last)) if closes == Some(block) => {
                    ends[*last] = Some(index);
                    open.pop();
                }
                Some(("raw" | "comment", _)) => {}
                Some((_, last)) if BRANCHES.contains(&name) => {
                    ends[*last] = Some(index);
                    *last = index;
                }
                _ if BLOCKS.contains(&name) => open.push((name, index)),
                _ => {}
            }
        }
        Self { file, arguments, tokens, ends, closed }
    }

    fn tag(&self, index: usize) -> (&'a str, &'a str) {
        match self.tokens[index].kind {
            Kind::Tag { name, arguments } => (name, arguments.trim()),
            _ => ("", ""),
        }
    }

    pub fn place(&self, token: &Token) -> Place {
        self.file.place(token.range.start)
    }

    /// The white space before a token that has its line to itself.
    pub fn indent(&self, token: &Token) -> Option<&'a str> {
        let (before, after) = (&self.file.text[..token.range.start], &self.file.text[token.range.end..]);
        let line_start = before.trim_end_matches([' ', '\t']);
        let ends_line = matches!(after.trim_start_matches([' ', '\t']).chars().next(), None | Some('\n'));
        (ends_line && (line_start.is_empty() || line_start.ends_with('\n')))
            .then(|| &before[line_start.len()..])
    }

    /// What a tag that shows nothing takes with it: its own line, or the white space that `{%-` and `-%}` trim.
    fn extent(&self, token: &Token) -> Range<usize> {
        let text = &self.file.text;
        let Range { start, end } = token.range;
        if let Some(indent) = self.indent(token) {
            return start - indent.len()
                ..text[end..].find('\n').map_or(text.len(), |newline| end + newline + 1);
        }
        let start = if text[start..].starts_with("{%-") { text[..start].trim_end().len() } else { start };
        start..if text[..end].ends_with("-%}") { text.len() - text[end..].trim_start().len() } else { end }
    }

    /// The tokens and the text between a tag and the tag that ends it.
    fn body(&self, opener: usize, closer: usize) -> Part {
        let (start, end) = (self.extent(&self.tokens[opener]).end, self.extent(&self.tokens[closer]).start);
        Part { tokens: opener + 1..closer, text: start.min(end)..end }
    }
}

#[derive(Clone)]
struct Part {
    tokens: Range<usize>,
    text: Range<usize>,
}

impl Expansion<'_> {
    pub fn expand(
        &mut self,
        file: &Arc<File>,
        range: Range<usize>,
        arguments: &Variables,
    ) -> Result<Traced, Error> {
        let template = Template::new(file, &range, arguments);
        let mut out = Traced::default();
        self.run(&template, Part { tokens: 0..template.tokens.len(), text: range }, &mut out)?;
        Ok(out)
    }

    pub fn evaluator<'a>(&'a self, template: &'a Template, token: &Token) -> Evaluator<'a> {
        let Template { file, arguments, .. } = template;
        Evaluator { variables: &self.variables, arguments, file, offset: token.range.start }
    }

    /// Counts one step that makes `bytes` of text.
    pub fn spend(&mut self, bytes: usize, file: &File, offset: usize) -> Result<(), Error> {
        self.bytes += bytes;
        self.steps += 1;
        let limit = if self.bytes > limits::PAGE_EXPANSION {
            format!("{} MiB", limits::PAGE_EXPANSION / limits::MEBIBYTE)
        } else if self.steps > limits::TEMPLATE_STEPS {
            format!("{} steps", limits::TEMPLATE_STEPS)
        } else if self.depth > limits::NESTING {
            format!("{} nested blocks", limits::NESTING)
        } else {
            return Ok(());
        };
        Err(Error::new(format!(
            "the includes and template tags of `{}` pass the limit of {limit}",
            self.open[0]
        ))
        .at(file.place(offset))
        .help("look for an include or a loop that multiplies its content, or exclude the page"))
    }

    fn value(&mut self, template: &Template, token: &Token, expression: &str) -> Result<Value, Error> {
        let mut spent = self.bytes;
        let value = self.evaluator(template, token).value(expression, &mut spent);
        self.spend(spent - self.bytes + value.size(), template.file, token.range.start)?;
        Ok(value)
    }

    fn run(&mut self, template: &Template, part: Part, out: &mut Traced) -> Result<(), Error> {
        self.depth += 1;
        self.spend(part.text.len(), template.file, part.text.start)?;
        let mut at = part.text.start;
        let mut index = part.tokens.start;
        while index < part.tokens.end {
            let token = &template.tokens[index];
            self.spend(0, template.file, token.range.start)?;
            let mut made = Traced::default();
            let mut last = index;
            if let Some(replaced) = self.token(template, index, &mut last, &mut made)? {
                out.push_file(template.file, at..replaced.start.max(at));
                out.push(&made);
                at = replaced.end.max(at).min(part.text.end);
            }
            index = last + 1;
        }
        out.push_file(template.file, at..part.text.end);
        self.depth -= 1;
        Ok(())
    }

    /// Writes what the token stands for, and gives the text that this replaces; None leaves it as written.
    /// A block moves `last` to its closing tag.
    fn token(
        &mut self,
        template: &Template,
        index: usize,
        last: &mut usize,
        out: &mut Traced,
    ) -> Result<Option<Range<usize>>, Error> {
        let token = &template.tokens[index];
        match &token.kind {
            Kind::Silent if template.indent(token).is_some() => return Ok(Some(template.extent(token))),
            Kind::Silent => {}
            Kind::Rewritten(text) => out.push_for(text, template.file, token.range.start),
            Kind::Include(includes) => return self.include_all(template, token, includes, out),
            Kind::Output(expression) => match self.value(template, token, expression)? {
                Value::Unknown if !is_site_variable(expression, &template.file.text[..token.range.start]) => {
                    return Ok(None);
                }
                Value::Nil if !expression.starts_with("include.") => return Ok(None),
                Value::Text(_) if expression.starts_with(|c: char| c.is_ascii_digit()) => return Ok(None),
                value => value.write(out),
            },
            Kind::Tag { name, arguments } | Kind::Shortcode { name, arguments }
                if words::INCLUDE_TAGS.contains(name) =>
            {
                return self.include_tag(template, token, arguments, out);
            }
            Kind::Tag { name, .. } if BLOCKS.contains(name) && template.ends[index].is_some() => {
                let mut tags = vec![index];
                while let Some(next) = template.ends[tags[tags.len() - 1]] {
                    tags.push(next);
                }
                if !self.block(template, &tags, out)? {
                    return Ok(None);
                }
                *last = tags[tags.len() - 1];
                return Ok(Some(template.extent(token).start..template.extent(&template.tokens[*last]).end));
            }
            Kind::Tag { name: "assign" | "set", arguments }
                if !token.in_code || template.indent(token).is_some() =>
            {
                let (name, expression) = arguments.split_once('=').unwrap_or_default();
                let value = self.value(template, token, expression)?;
                self.variables.insert(name.trim().to_owned(), value);
                return Ok(Some(template.extent(token)));
            }
            Kind::Tag { .. } | Kind::Shortcode { .. } => {
                let Some(text) = shortcodes::rewrite(template, token) else { return Ok(None) };
                out.push_for(&text, template.file, token.range.start);
            }
        }
        Ok(Some(token.range.clone()))
    }

    /// `tags` are its opener, its branches and its closer. False leaves them as written.
    fn block(&mut self, template: &Template, tags: &[usize], out: &mut Traced) -> Result<bool, Error> {
        let token = &template.tokens[tags[0]];
        let (name, arguments) = template.tag(tags[0]);
        let body = template.body(tags[0], tags[1]);
        match name {
            "comment" => {}
            "raw" => out.push_file(template.file, body.text),
            "capture" => {
                let mut captured = Traced::default();
                self.run(template, body, &mut captured)?;
                self.variables.insert(arguments.to_owned(), captured.into());
            }
            "for" => {
                let (variable, list) = arguments.split_once(" in ").unwrap_or_default();
                match self.value(template, token, list)? {
                    Value::List(items) => {
                        for (index, item) in items.iter().enumerate() {
                            self.variables.insert(variable.trim().to_owned(), item.clone());
                            self.variables.insert("forloop.first".into(), Value::Boolean(index == 0));
                            self.variables
                                .insert("forloop.last".into(), Value::Boolean(index + 1 == items.len()));
                            self.run(template, body.clone(), out)?;
                        }
                    }
                    Value::Unknown if token.in_code && template.indent(token).is_none() => return Ok(false),
                    Value::Unknown => {
                        let message = format!("the loop over `{}` was not run", list.trim());
                        let help = "if it writes part of the reference, give specmill the site's built pages";
                        let finding =
                            Finding::new(codes::UNEXPANDED_TEMPLATE, &template.place(token), message);
                        self.findings.push(finding.with_help(help));
                    }
                    _ => {}
                }
            }
            _ => return self.branches(template, tags, out),
        }
        Ok(true)
    }

    fn branches(&mut self, template: &Template, tags: &[usize], out: &mut Traced) -> Result<bool, Error> {
        let opener = &template.tokens[tags[0]];
        let stands_alone = template.indent(opener).is_some();
        for pair in tags.windows(2) {
            let evaluator = self.evaluator(template, &template.tokens[pair[0]]);
            let truth = match template.tag(pair[0]) {
                ("case", _) => Some(false),
                ("else", _) => Some(true),
                ("when", value) => evaluator.condition(&format!("{} == {value}", template.tag(tags[0]).1)),
                ("unless", condition) => evaluator.condition(condition).map(|truth| !truth),
                (_, condition) => evaluator.condition(condition),
            };
            match truth {
                Some(false) => continue,
                // A template in an example's string.
                None if opener.in_code && !stands_alone && out.len() == 0 => return Ok(false),
                _ => self.run(template, template.body(pair[0], pair[1]), out)?,
            }
            // Where the site decides, whole blocks of prose can all be kept; words and code cannot.
            if truth.is_some() || opener.in_code || !stands_alone {
                break;
            }
        }
        Ok(true)
    }
}

/// Tells `{{ site.baseurl }}` from a placeholder in a route or an example, such as `/sites/{{site.id}}`.
fn is_site_variable(expression: &str, before: &str) -> bool {
    let is_address = expression.ends_with("url");
    ["site.", "page.", "layout."].iter().any(|root| expression.starts_with(root))
        && (is_address || !before.ends_with(['/', '=', '"']) && !before.ends_with("\": "))
}
