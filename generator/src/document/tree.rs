//! Gathers blocks into lists, whether or not the marks that open and close them are balanced.

use super::{
    Block, Item, Text,
    html::{Element, Tag},
};
use crate::source::limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum ListMark {
    Open,
    Close,
    Item,
    /// An item ends, and no list or item follows at once.
    LastItemEnds,
}

impl ListMark {
    /// `after` is the text that follows the tag.
    pub fn of(tag: &Tag, after: &str) -> Option<Self> {
        match (tag.element(), tag.closing) {
            (Element::List, false) => Some(Self::Open),
            (Element::List, true) => Some(Self::Close),
            (Element::Item, false) => Some(Self::Item),
            (Element::Item, true) if tag.is("li") => {
                let next = Tag::read(after.trim_start()).map(|next| next.element());
                (!matches!(next, Some(Element::List | Element::Item | Element::Break)))
                    .then_some(Self::LastItemEnds)
            }
            _ => None,
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct Tree {
    root: Vec<Block>,
    open: Vec<Vec<Item>>,
    /// The outermost list was begun by an item alone.
    implied: bool,
    /// The open lists past the limit, whose items join the deepest list.
    surplus: usize,
    pub too_deep: bool,
}

impl Tree {
    pub fn mark(&mut self, mark: ListMark) {
        match mark {
            ListMark::Open if self.open.len() == limits::NESTING => {
                self.surplus += 1;
                self.too_deep = true;
            }
            ListMark::Open => self.open.push(Vec::new()),
            ListMark::Close if self.surplus > 0 => self.surplus -= 1,
            ListMark::Close => self.close(),
            ListMark::Item => match self.open.last_mut() {
                Some(items) => items.push(Item::default()),
                None => {
                    self.implied = true;
                    self.open.push(vec![Item::default()]);
                }
            },
            ListMark::LastItemEnds if self.implied && self.open.len() == 1 => self.close(),
            ListMark::LastItemEnds => {}
        }
    }

    fn close(&mut self) {
        let Some(mut items) = self.open.pop() else { return };
        self.implied &= !self.open.is_empty();
        items.retain(|item| !item.text.spans.is_empty() || !item.children.is_empty());
        match self.open.last_mut() {
            _ if items.is_empty() => {}
            // `<ul><ul>` only indents.
            Some(outer) if outer.is_empty() => *outer = items,
            _ => self.siblings().push(Block::List(items)),
        }
    }

    /// The blocks that the next one joins.
    pub fn siblings(&mut self) -> &mut Vec<Block> {
        match self.open.iter_mut().rev().find_map(|items| items.last_mut()) {
            Some(item) => &mut item.children,
            None => &mut self.root,
        }
    }

    pub fn push(&mut self, block: Block) {
        let item = self.open.last_mut().and_then(|items| items.last_mut());
        match (block, item) {
            (Block::Paragraph(lines), Some(item))
                if item.text.spans.is_empty() && item.children.is_empty() =>
            {
                item.text = Text::join(lines);
            }
            (heading @ Block::Heading(_), _) => {
                self.close_all();
                self.root.pop_if(|last| matches!(last, Block::Break));
                self.root.push(heading);
            }
            // A list item or a heading already bounds what is said in it.
            (Block::Break, Some(_)) => {}
            (Block::Break, None)
                if matches!(self.root.last(), None | Some(Block::Heading(_) | Block::Break)) => {}
            (block, _) => self.siblings().push(block),
        }
    }

    fn close_all(&mut self) {
        self.surplus = 0;
        while !self.open.is_empty() {
            self.close();
        }
    }

    pub fn finish(mut self) -> Vec<Block> {
        self.close_all();
        self.root.pop_if(|last| matches!(last, Block::Break));
        self.root
    }
}
