//! The second pass: reads the outline's Markdown, and puts what was lifted out back in its place.

use std::{collections::HashMap, iter::Peekable, ops::Range, vec};

use pulldown_cmark::{Event, Options, Parser, Tag as Start, TagEnd as End};

use super::{
    Block, Code, Component, Heading, Span, Text, code, codes,
    inline::{self, Context, Inline},
    outline::{Lifted, Outline, PLACEHOLDER},
    table, terms,
    tree::{ListMark, Tree},
};
use crate::{
    finding::Finding,
    model::Place,
    source::{Format, Source, Traced, limits},
};

struct Assembler<'a> {
    source: &'a Source,
    markdown: &'a Traced,
    context: Context,
    lifted: Peekable<vec::IntoIter<(usize, Lifted)>>,
    findings: &'a mut Vec<Finding>,
    tree: Tree,
    /// The inline events since the last block.
    run: Vec<(Event<'a>, Range<usize>)>,
    /// The ids met since the last block.
    anchors: Vec<String>,
    slugs: HashMap<String, usize>,
    linked_bytes: usize,
    /// The latest component has not ended.
    open_component: bool,
    /// Where the blocks of each open panel start among their siblings.
    panels: Vec<usize>,
}

pub(super) fn blocks(source: &Source, outline: Outline, findings: &mut Vec<Finding>) -> Vec<Block> {
    let options = Options::ENABLE_STRIKETHROUGH | Options::ENABLE_DEFINITION_LIST;
    let parser = Parser::new_ext(outline.markdown.text(), options);
    let definitions = parser.reference_definitions().iter();
    let references =
        definitions.map(|(label, link)| (inline::label_key(label), link.dest.to_string())).collect();
    let mut assembler = Assembler {
        source,
        markdown: &outline.markdown,
        context: Context { references, is_html: source.format == Format::Html },
        lifted: outline.lifted.into_iter().peekable(),
        findings,
        tree: Tree::default(),
        run: Vec::new(),
        anchors: Vec::new(),
        slugs: HashMap::new(),
        linked_bytes: 0,
        open_component: false,
        panels: Vec::new(),
    };
    assembler.parameters();
    let mut events = parser.into_offset_iter();
    while let Some((event, range)) = events.next() {
        match event {
            Event::Start(Start::CodeBlock(_) | Start::HtmlBlock) => {
                let lines = events.by_ref().take_while(|(event, _)| !matches!(event, Event::End(_)));
                assembler.verbatim(lines.map(|(_, range)| range).collect());
            }
            event => assembler.event(event, range),
        }
    }
    assembler.restore(usize::MAX);
    assembler.tree.finish()
}

impl<'a> Assembler<'a> {
    /// The parameters of the front matter stand first, as components.
    fn parameters(&mut self) {
        for (attributes, place) in &self.source.parameters {
            let mut attributes = attributes.clone();
            let description =
                inline::parse(&attributes.remove("description").unwrap_or_default(), &self.context);
            let spans = description.lines.into_iter().flat_map(|(_, spans)| spans).collect();
            let text = Text { spans, place: place.clone() };
            self.tree.push(Block::Component(Component {
                name: "parameter".into(),
                attributes,
                text,
                depth: 0,
            }));
        }
        self.tree.push(Block::Break);
    }

    fn event(&mut self, event: Event<'a>, range: Range<usize>) {
        let mark = match &event {
            Event::Start(Start::List(_) | Start::DefinitionList) => Some(ListMark::Open),
            Event::End(End::List(_) | End::DefinitionList) => Some(ListMark::Close),
            Event::Start(Start::Item | Start::DefinitionListTitle) => Some(ListMark::Item),
            Event::End(End::Heading(level)) => {
                let inline =
                    inline::read(self.markdown.text(), &std::mem::take(&mut self.run), &self.context);
                return self.heading(*level as u8, inline, self.markdown.place(range.start));
            }
            Event::Start(
                Start::Paragraph
                | Start::Heading { .. }
                | Start::BlockQuote(_)
                | Start::DefinitionListDefinition,
            )
            | Event::End(
                End::Paragraph
                | End::Item
                | End::BlockQuote(_)
                | End::DefinitionListTitle
                | End::DefinitionListDefinition,
            )
            | Event::Rule => None,
            _ => return self.run.push((event, range)),
        };
        self.paragraph();
        if matches!(event, Event::Start(_) | Event::Rule) {
            self.restore(range.start);
        }
        if matches!(event, Event::Rule) {
            self.tree.push(Block::Break);
        }
        if let Some(mark) = mark {
            self.mark(mark, range.start);
        }
    }

    fn mark(&mut self, mark: ListMark, offset: usize) {
        let was_too_deep = self.tree.too_deep;
        self.settle_anchors();
        self.tree.mark(mark);
        if self.tree.too_deep && !was_too_deep {
            self.findings.push(table::too_deep(&self.markdown.place(offset)));
        }
    }

    /// Placeholders, and the little code that the outline left to CommonMark.
    fn verbatim(&mut self, lines: Vec<Range<usize>>) {
        self.paragraph();
        let text = self.markdown.text();
        let is_placeholder = |line: &Range<usize>| text[line.clone()].trim() == PLACEHOLDER;
        for run in lines.chunk_by(|a, b| !is_placeholder(a) && !is_placeholder(b)) {
            let range = run[0].start..run[run.len() - 1].end;
            if !is_placeholder(&range) && !text[range.clone()].trim().is_empty() {
                self.push(Block::Code(code::of_range(self.markdown, range.start, range.clone())));
            }
            self.restore(range.end);
        }
    }

    /// Puts back all that was lifted out before `offset`.
    fn restore(&mut self, offset: usize) {
        let page = &self.source.content;
        while let Some((at, lifted)) = self.lifted.next_if(|(at, _)| *at < offset) {
            match lifted {
                Lifted::Code(code) => self.push(Block::Code(code)),
                Lifted::Comment(code) => self.tree.push(Block::Comment(code)),
                Lifted::Table(grid) => {
                    let mut reader = table::Reader {
                        page,
                        context: &self.context,
                        findings: self.findings,
                        keeps_lines: grid.keeps_lines,
                    };
                    let caption = grid.caption.clone().map(|range| reader.text(range));
                    let table = reader.table(grid);
                    let caption = caption.filter(|text| !text.spans.is_empty());
                    let blocks = [caption.map(|text| Block::Paragraph(vec![text])), table.map(Block::Table)];
                    blocks.into_iter().flatten().for_each(|block| self.push(block));
                }
                Lifted::Heading(level, range) => {
                    let inline = inline::parse(&page.text()[range.clone()], &self.context);
                    self.heading(level, inline, page.place(range.start));
                }
                Lifted::Anchor(id) => self.anchors.push(id),
                Lifted::Label(text, offset) => {
                    let spans = vec![Span { text, strong: true, ..Span::default() }];
                    self.push(Block::Paragraph(vec![Text { spans, place: page.place(offset) }]));
                }
                Lifted::List(mark) => self.mark(mark, at),
                Lifted::Component(component) => {
                    self.push(Block::Component(component));
                    self.open_component = true;
                }
                Lifted::Break => self.tree.push(Block::Break),
                Lifted::Panel => self.panels.push(self.tree.siblings().len()),
                Lifted::PanelEnds => {
                    let start = self.panels.pop().unwrap_or_default();
                    terms::gather(self.tree.siblings(), start);
                    self.tree.push(Block::Break);
                }
                Lifted::ComponentEnds => self.end_component(),
            }
        }
    }

    /// A component whose content is one paragraph takes it as its text.
    fn end_component(&mut self) {
        let siblings = self.tree.siblings();
        if let [.., Block::Component(component), Block::Paragraph(lines)] = &mut siblings[..]
            && self.open_component
        {
            component.text.spans = Text::join(std::mem::take(lines)).spans;
            siblings.pop();
        }
        self.open_component = false;
    }

    fn push(&mut self, block: Block) {
        self.settle_anchors();
        self.tree.push(block);
    }

    /// Ids that no heading follows belong to the heading just before them, if there is one.
    fn settle_anchors(&mut self) {
        if let Some(Block::Heading(heading)) = self.tree.siblings().last_mut() {
            heading.anchors.extend(self.anchors.iter().map(|id| id.to_lowercase()));
        }
        self.anchors.clear();
    }

    fn paragraph(&mut self) {
        if self.run.is_empty() {
            return;
        }
        let Inline { lines, anchors } = inline::read(self.markdown.text(), &self.run, &self.context);
        self.run.clear();
        self.anchors.extend(anchors);
        let lines: Vec<_> =
            lines.into_iter().map(|(at, spans)| Text { spans, place: self.markdown.place(at) }).collect();
        let examples: Vec<_> = lines.iter().flat_map(|line| self.linked_examples(line)).collect();
        if !lines.is_empty() {
            self.push(Block::Paragraph(lines));
        }
        examples.into_iter().for_each(|code| self.push(Block::Code(code)));
    }

    fn linked_examples(&mut self, line: &Text) -> Vec<Code> {
        let mut examples = Vec::new();
        for link in line.spans.chunk_by(|a, b| a.link == b.link) {
            let Some(file) = link[0].link.as_ref().and_then(|to| self.source.examples.get(to)) else {
                continue;
            };
            self.linked_bytes += file.len();
            if self.linked_bytes > limits::PAGE_EXPANSION {
                let most = limits::PAGE_EXPANSION / limits::MEBIBYTE;
                let message = format!("the examples that this page links pass the limit of {most} MiB");
                self.findings
                    .push(Finding::new(codes::OVER_LIMIT, &line.place, message).with_help("shorten them"));
                break;
            }
            let title = link.iter().map(|span| span.text.as_str()).collect();
            examples.push(Code { language: "json".into(), title, ..code::of_range(file, 0, 0..file.len()) });
        }
        examples
    }

    fn heading(&mut self, level: u8, inline: Inline, place: Place) {
        let mut spans: Vec<_> =
            inline.lines.into_iter().map(|(_, spans)| Text { spans, place: place.clone() }).collect();
        // A site's link to the heading itself.
        for line in &mut spans {
            line.spans
                .retain(|span| span.link.is_none() || !matches!(span.text.trim(), "#" | "¶" | "§" | "🔗"));
        }
        let text = Text { place, ..Text::join(spans) };
        self.anchors.extend(inline.anchors);
        if text.spans.is_empty() {
            return;
        }
        let mut anchors = vec![self.slug(&text.plain())];
        anchors.extend(self.anchors.drain(..).map(|id| id.to_lowercase()));
        anchors.dedup();
        self.tree.push(Block::Heading(Heading { level, text, anchors }));
    }

    /// As GitHub makes it.
    fn slug(&mut self, title: &str) -> String {
        let kept = title.trim().chars().filter(|c| c.is_alphanumeric() || " -_".contains(*c));
        let slug: String =
            kept.flat_map(char::to_lowercase).map(|c| if c == ' ' { '-' } else { c }).collect();
        let earlier = self.slugs.entry(slug.clone()).or_default();
        *earlier += 1;
        if *earlier == 1 { slug } else { format!("{slug}-{}", *earlier - 1) }
    }
}
