//! Puts one file in another.

use std::{ops::Range, sync::Arc};

use super::{
    File, Traced, codes,
    folder::{Lookup, extension, is_page},
    front_matter, limits,
    markup::arguments,
    template::{Expansion, Template},
    tokens::{Include, Token},
    values::Variables,
};
use crate::{Error, finding::Finding, model::Place, vocabulary::pages as words};

/// Folders that some site generator resolves includes against, besides those for parts of pages.
const SITE_FOLDERS: &[&str] = &["docs", "content", "static", "src"];

impl Expansion<'_> {
    /// `{% include file a="b" %}`, `{{< readfile file="…" >}}` and their like.
    pub fn include_tag(
        &mut self,
        template: &Template,
        token: &Token,
        given: &str,
        out: &mut Traced,
    ) -> Result<Option<Range<usize>>, Error> {
        let given = self.with_variables(template, token, given);
        let parsed = arguments(&given);
        let names_file = |name| matches!(name, None | Some("file" | "path" | "src" | "page" | "filename"));
        let Some(target) = parsed.iter().find(|argument| names_file(argument.name)) else { return Ok(None) };
        let as_code = parsed.iter().any(|argument| argument.name == Some("code") && argument.value == "true");
        self.include_all(
            template,
            token,
            &[Include { target: target.value, arguments: &given, as_code }],
            out,
        )
    }

    /// With each `{{ variable }}` replaced.
    fn with_variables(&self, template: &Template, token: &Token, text: &str) -> String {
        let mut parts = text.split("{{");
        let mut replaced = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let (name, rest) = part.split_once("}}").unwrap_or(("", part));
            let value = self.evaluator(template, token).term(name.trim());
            let is_path = (1..=255).contains(&value.size());
            replaced.extend([if is_path { value.text() } else { name.trim() }, rest]);
        }
        replaced
    }

    pub fn include_all(
        &mut self,
        template: &Template,
        token: &Token,
        includes: &[Include],
        out: &mut Traced,
    ) -> Result<Option<Range<usize>>, Error> {
        let indent = template.indent(token);
        let before = &template.file.text[..token.range.start];
        // A code span that shows how to write an include.
        if token.in_code && before.ends_with('`') {
            return Ok(None);
        }
        let mut content = Traced::default();
        for include in includes {
            let evaluator = self.evaluator(template, token);
            let given = arguments(include.arguments).into_iter().filter_map(|argument| {
                let value = argument.value;
                let value = if argument.quoted { evaluator.literal(value) } else { evaluator.term(value) };
                Some((argument.name?.to_owned(), value))
            });
            let given = given.collect();
            if content.len() > 0 {
                content.push_filler("\n");
            }
            let Some(included) = self.include(include.target, &template.place(token), &given)? else {
                continue;
            };
            let language = extension(split_target(include.target).0);
            let is_bare_json =
                language == "json" && indent.is_some() && !before.trim_end().ends_with([':', ',']);
            let fenced = !token.in_code && (include.as_code || is_bare_json);
            if fenced {
                content.push_for(&format!("````{language}\n"), template.file, token.range.start);
            }
            content.push_slice(&included, 0..included.text().trim_end_matches('\n').len());
            if fenced {
                content.push_filler("\n````");
            } else if indent.is_some() && !token.in_code && included.text().ends_with("\n\n") {
                content.push_filler("\n");
            }
        }
        let indent = indent.unwrap_or_default();
        self.spend(indent.len() * content.text().lines().count(), template.file, token.range.start)?;
        let mut start = 0;
        for line in content.text().split_inclusive('\n') {
            out.push_filler(if start > 0 { indent } else { "" });
            out.push_slice(&content, start..start + line.len());
            start += line.len();
        }
        Ok(Some(token.range.clone()))
    }

    /// The expanded content of `target`, which is named at `place`. None, with a finding, if it cannot be had.
    pub fn include(
        &mut self,
        target: &str,
        place: &Place,
        given: &Variables,
    ) -> Result<Option<Traced>, Error> {
        let (path, part) = split_target(target);
        let Some(file) = self.find(path, place)? else { return Ok(None) };
        let name = if part.is_empty() { file.name.to_string() } else { format!("{}#{part}", file.name) };
        if let Some(first) = self.open.iter().position(|open| *open == name) {
            let cycle = self.open[first..].join("` includes `");
            return Err(Error::new(format!("the includes form a cycle: `{cycle}` includes `{name}`"))
                .at(place.clone())
                .help("remove one of these includes"));
        }
        if self.open.len() > limits::INCLUDE_DEPTH {
            let most = limits::INCLUDE_DEPTH;
            return Err(Error::new(format!("includes are nested deeper than the limit of {most}"))
                .at(place.clone())
                .help("include this file from one nearer to the page"));
        }
        let range = if part.is_empty() {
            self.included.insert(file.name.clone());
            let start = if is_page(&file.name) { front_matter::read(&file.text).end } else { 0 };
            Some(start..file.text.len())
        } else {
            self.spend(file.text.len(), &file, 0)?;
            section(&file.text, part)
        };
        let Some(range) = range else {
            let message = format!("the included file `{path}` has no section `{part}`");
            self.findings
                .push(Finding::new(codes::MISSING_INCLUDE, place, message).with_help("correct its name"));
            return Ok(None);
        };
        self.open.push(name);
        let content = self.expand(&file, range, given)?;
        self.open.pop();
        Ok(Some(content))
    }

    fn find(&mut self, path: &str, place: &Place) -> Result<Option<Arc<File>>, Error> {
        let mut outside = path.contains("://");
        let candidates = if outside { Vec::new() } else { candidates(path, &place.file) };
        for (index, candidate) in candidates.iter().enumerate() {
            // A page is often named like the part that it includes.
            let is_itself = candidate.trim_start_matches('/') == &*place.file;
            match self.folder.read(candidate)? {
                Lookup::Found(file) if !is_itself => return Ok(Some(file)),
                Lookup::Outside => outside |= index == 0 || !path.contains(".."),
                _ => {}
            }
        }
        // Looking in many places is work too.
        self.steps += candidates.len();
        if candidates.iter().any(|candidate| candidate.trim_start_matches('/') == &*place.file) {
            return Ok(self.folder.files.get(&place.file).cloned());
        }
        self.findings.push(if outside {
            Finding::new(
                codes::OUTSIDE_ROOT,
                place,
                format!("the include `{path}` is outside the spec's folder"),
            )
            .with_help("copy it into the folder, or give specmill a folder that holds both")
        } else {
            Finding::new(codes::MISSING_INCLUDE, place, format!("the included file `{path}` is missing"))
                .with_help(
                    "add it beside the page or to `_includes`, or give specmill a folder that holds both",
                )
        });
        Ok(None)
    }
}

/// The path, and the section or lines after it: `file.md:intro`, `file.md#intro`, `file.md:3:9`, `file.md{3,9}`.
fn split_target(target: &str) -> (&str, &str) {
    match target.split_once([':', '#', '{']) {
        Some((path, part)) if path.contains('.') => (path, part.trim_end_matches('}')),
        _ => (target, ""),
    }
}

/// Where `path` may be when `from` names it: beside it, then in each folder above and its folders for parts.
pub(super) fn candidates(path: &str, from: &str) -> Vec<String> {
    let path = path.replace('\\', "/");
    let rooted = ["@site/", "@/", "~/", "/"].iter().find_map(|root| path.strip_prefix(root));
    let path = rooted.unwrap_or(&path);
    let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let mut spellings = vec![path.to_owned()];
    if extension(path).is_empty() {
        spellings.extend(["md", "mdx", "html"].map(|extension| format!("{path}.{extension}")));
        spellings.extend(["md", "md.erb", "erb"].map(|extension| format!("{folder}_{name}.{extension}")));
    }
    let mut bases: Vec<_> = from.rmatch_indices('/').map(|(slash, _)| &from[..=slash]).chain([""]).collect();
    if rooted.is_some() {
        bases.reverse();
    }
    let mut candidates = Vec::new();
    for base in bases {
        let within =
            [&["_includes", "."], &words::PARTIAL_FOLDERS[1..], words::LIKELY_PARTIAL_FOLDERS, SITE_FOLDERS];
        let within = if path.starts_with('.') { vec!["."] } else { within.concat() };
        for folder in within {
            let folder = if folder == "." { base.to_owned() } else { format!("{base}{folder}/") };
            candidates.extend(
                spellings.iter().map(|spelling| format!("{folder}{}", spelling.trim_start_matches("./"))),
            );
        }
    }
    // The spec may be a folder within the site that the path starts from.
    let slashes = path.match_indices('/').map(|(slash, _)| slash).filter(|_| !path.starts_with('.'));
    let within_site = slashes.filter(|slash| rooted.is_some() || SITE_FOLDERS.contains(&&path[..*slash]));
    candidates.extend(within_site.map(|slash| path[slash + 1..].to_owned()));
    candidates
}

/// The lines `first:last`, or those between the two lines that mark the section `part`.
fn section(text: &str, part: &str) -> Option<Range<usize>> {
    let mut end = 0;
    let mut lines = text.split_inclusive('\n').map(|line| {
        end += line.len();
        (line, end - line.len()..end)
    });
    if part.chars().all(|c| c.is_ascii_digit() || ":,-L".contains(c)) {
        let mut numbers =
            part.split([':', ',', '-']).map(|number| number.trim_matches('L').parse::<usize>().ok());
        let first = numbers.next().flatten().unwrap_or(1).max(1);
        let count = numbers.next().flatten().map_or(usize::MAX, |last| last.saturating_sub(first - 1));
        return lines
            .skip(first - 1)
            .take(count)
            .map(|(_, range)| range)
            .reduce(|all, line| all.start..line.end);
    }
    let marks = |line: &str, marks: &[&str]| {
        marks.iter().filter_map(|mark| line.split_once(mark)).any(|(_, after)| {
            after
                .split([' ', ']', '\n'])
                .find(|word| !word.is_empty())
                .is_none_or(|name| name == part || name == "-->")
        })
    };
    let start = lines.find(|(line, _)| marks(line, &["[start:", "#region", "ANCHOR:"]))?.1.end;
    let end = lines.find(|(line, _)| marks(line, &["[end:", "#endregion", "ANCHOR_END:"]));
    Some(start..end.map_or(text.len(), |(_, range)| range.start))
}
