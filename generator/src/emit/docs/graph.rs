//! The picture of how resources link: each a dot on a ring, with arrows between them.

use std::{cmp::Reverse, collections::HashMap, f64::consts::TAU};

use askama::Template;

use super::{html::gist, site::Chapter};

/// More dots cannot be told apart, so the picture keeps the most linked.
const MOST_NODES: usize = 72;
/// With more dots, level labels would overlap, so they point outwards.
const MOST_LEVEL_LABELS: usize = 16;
const LONGEST_LABEL: usize = 26;
/// Roughly, at the style sheet's size, for a narrow letter.
const LETTER_WIDTH: f64 = 7.5;

#[derive(Template)]
#[template(path = "docs/graph.html")]
pub(super) struct Graph<'a> {
    view_box: String,
    width: i32,
    nodes: Vec<Node<'a>>,
    edges: Vec<Edge>,
    left_out: usize,
}

struct Node<'a> {
    chapter: &'a Chapter<'a>,
    label: String,
    dot: (i32, i32),
    radius: usize,
    label_transform: String,
    label_anchor: &'static str,
}

struct Edge {
    ends: [usize; 2],
    path: String,
    is_mutual: bool,
}

impl<'a> Graph<'a> {
    /// None where no resource links to another.
    pub fn new(chapters: &'a [Chapter<'a>]) -> Option<Self> {
        let degree = |index: usize| chapters[index].leads_to.len() + chapters[index].reached_from.len();
        let mut shown: Vec<_> = (0..chapters.len()).filter(|index| degree(*index) > 0).collect();
        let left_out = shown.len().saturating_sub(MOST_NODES);
        shown.sort_by_key(|index| Reverse(degree(*index)));
        shown.truncate(MOST_NODES);
        shown.sort_unstable();
        if shown.is_empty() {
            return None;
        }

        let ring = Ring { slots: shown.len(), radius: (shown.len() as f64 * 5.0).max(190.0) };
        let slots: HashMap<_, _> = shown.iter().enumerate().map(|(slot, index)| (*index, slot)).collect();
        let mut edges = Vec::new();
        for (from, index) in shown.iter().enumerate() {
            for target in &chapters[*index].leads_to {
                let is_mutual = chapters[*index].reached_from.contains(target);
                if let Some(&to) = slots.get(target).filter(|to| !is_mutual || from < **to) {
                    edges.push(Edge { ends: [from, to], path: ring.chord(from, to), is_mutual });
                }
            }
        }
        let nodes =
            shown.iter().enumerate().map(|(slot, index)| ring.node(slot, &chapters[*index], degree(*index)));
        let nodes: Vec<_> = nodes.collect();

        let letters =
            |node: &Node| node.label.chars().map(|c| if c.is_ascii() { 1.0 } else { 2.0 }).sum::<f64>();
        let margin = nodes.iter().map(letters).fold(0.0, f64::max) * LETTER_WIDTH + 24.0;
        let x = (ring.radius + margin) as i32;
        let y = if ring.slots > MOST_LEVEL_LABELS { x } else { ring.radius as i32 + 40 };
        Some(Self {
            view_box: format!("{} {} {} {}", -x, -y, 2 * x, 2 * y),
            width: 2 * x,
            nodes,
            edges,
            left_out,
        })
    }
}

struct Ring {
    slots: usize,
    radius: f64,
}

impl Ring {
    /// Clockwise from the top, in whole units, so that the last bits of a sine do not reach the output.
    fn point(&self, slot: usize, radius: f64) -> (i32, i32) {
        let (sin, cos) = (TAU * slot as f64 / self.slots as f64).sin_cos();
        // The nudge keeps an exact half, such as sin 30° of an odd radius, away from the rounding boundary.
        let whole = |length: f64| (length + 1e-6).round() as i32;
        (whole(radius * sin), whole(-radius * cos))
    }

    /// Neighbours are joined near the ring, and opposites through its middle.
    fn chord(&self, from: usize, to: usize) -> String {
        let apart = from.abs_diff(to).min(self.slots - from.abs_diff(to)) as f64 / self.slots as f64;
        let inner = self.radius - 13.0;
        let bend = inner * (0.8 - 1.3 * apart);
        let [a, b, c, d] = [(from, inner), (from, bend), (to, bend), (to, inner)].map(|(slot, radius)| {
            let (x, y) = self.point(slot, radius);
            format!("{x} {y}")
        });
        format!("M{a}C{b} {c} {d}")
    }

    fn node<'a>(&self, slot: usize, chapter: &'a Chapter<'a>, degree: usize) -> Node<'a> {
        let (x, y) = self.point(slot, self.radius + 18.0);
        let is_right = 2 * slot < self.slots;
        let side = if is_right { "start" } else { "end" };
        let (label_transform, label_anchor) = if self.slots > MOST_LEVEL_LABELS {
            let degrees = (360 * slot / self.slots) as i32 + if is_right { -90 } else { 90 };
            (format!("translate({x} {y}) rotate({degrees})"), side)
        } else {
            (format!("translate({x} {y})"), if x == 0 { "middle" } else { side })
        };
        Node {
            chapter,
            label: gist(chapter.title, LONGEST_LABEL),
            dot: self.point(slot, self.radius),
            radius: (3 + degree.isqrt()).min(9),
            label_transform,
            label_anchor,
        }
    }
}
