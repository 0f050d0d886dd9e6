//! Which types refer to which. Nothing here recurses, as a chain of types may be long.

use std::collections::HashMap;

use crate::model::{Model, TypeDef, TypeId};

pub(super) struct Graph<'a> {
    ids: Vec<&'a TypeId>,
    numbers: HashMap<&'a TypeId, usize>,
    edges: Vec<Vec<usize>>,
}

impl<'a> Graph<'a> {
    /// `targets` adds the types that one type refers to.
    pub fn new(model: &'a Model, targets: impl Fn(&'a TypeId, &'a TypeDef, &mut Vec<&'a TypeId>)) -> Self {
        let ids: Vec<&TypeId> = model.types.keys().collect();
        let numbers: HashMap<&TypeId, usize> = ids.iter().copied().zip(0..).collect();
        let edges = model.types.iter().map(|(id, def)| {
            let mut found = Vec::new();
            targets(id, def, &mut found);
            found.into_iter().filter_map(|target| numbers.get(target).copied()).collect()
        });
        Self { edges: edges.collect(), ids, numbers }
    }

    /// Each type after those that it refers to, cycles aside.
    pub fn leaves_first(&self) -> impl Iterator<Item = &'a TypeId> {
        self.finishing_order().into_iter().map(|node| self.ids[node])
    }

    /// A number for each type that is on a cycle. Types that can reach each other have the same one.
    pub fn cycles(&self) -> HashMap<&'a TypeId, usize> {
        // Kosaraju's algorithm.
        let mut sources = vec![Vec::new(); self.edges.len()];
        for (source, targets) in self.edges.iter().enumerate() {
            targets.iter().for_each(|&target| sources[target].push(source));
        }
        let mut groups = vec![None; self.edges.len()];
        for root in self.finishing_order().into_iter().rev() {
            let mut pending = vec![root];
            while let Some(node) = pending.pop() {
                if groups[node].is_none() {
                    groups[node] = Some(root);
                    pending.extend(&sources[node]);
                }
            }
        }
        let is_cyclic = |node: usize| self.edges[node].iter().any(|&target| groups[target] == groups[node]);
        let cyclic = self.numbers.iter().filter(|(_, node)| is_cyclic(**node));
        cyclic.filter_map(|(id, node)| Some((*id, groups[*node]?))).collect()
    }

    fn finishing_order(&self) -> Vec<usize> {
        let (mut order, mut seen) = (Vec::new(), vec![false; self.edges.len()]);
        let mut pending: Vec<(usize, bool)> = (0..self.edges.len()).map(|node| (node, false)).collect();
        while let Some((node, finished)) = pending.pop() {
            if finished {
                order.push(node);
            } else if !std::mem::replace(&mut seen[node], true) {
                pending.push((node, true));
                pending.extend(self.edges[node].iter().map(|&target| (target, false)));
            }
        }
        order
    }
}
