//! A panel of terms, each a line of its own over its description, as the list that it is.

use super::{Block, Item, Text};

/// A name in bold code, and nothing after it but bold words such as its type.
fn is_term(block: &Block) -> bool {
    let Block::Paragraph(lines) = block else { return false };
    let [Text { spans, .. }] = &lines[..] else { return false };
    spans.len() > 1
        && spans[0].code
        && spans.iter().all(|span| span.strong || !span.text.contains(char::is_alphanumeric))
}

/// Makes one list of the blocks from `start` on, if terms begin right after the panel's title.
/// A panel within has become a list by then, and so nests under the term before it.
pub(super) fn gather(blocks: &mut Vec<Block>, start: usize) {
    let Some(content) = blocks.get(start..) else { return };
    let is_prose = |block: &Block| matches!(block, Block::Paragraph(_) | Block::List(_) | Block::Break);
    let first = content.iter().take(2).position(is_term).filter(|_| content.iter().all(is_prose));
    let Some(first) = first else { return };
    let mut items: Vec<Item> = Vec::new();
    for block in blocks.split_off(start + first) {
        match (is_term(&block), block, items.last_mut()) {
            (true, Block::Paragraph(lines), _) => {
                items.push(Item { text: Text::join(lines), children: Vec::new() })
            }
            (_, Block::Break, _) | (_, _, None) => {}
            (_, block, Some(item)) => item.children.push(block),
        }
    }
    blocks.push(Block::List(items));
}
