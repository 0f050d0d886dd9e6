//! Votes, and the decisions that keep them.

use std::{cmp::Reverse, collections::HashMap, hash::Hash};

use crate::model::Place;

/// How much a vote counts. One stronger vote outweighs any number of weaker ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Strength {
    /// What most APIs do. Nothing in the pages says so.
    Usual,
    /// The pages suggest it.
    Hinted,
    /// The reference does so throughout, or says so once for all.
    Habit,
    /// The pages say so here.
    Stated,
    /// An example shows it, or the form leaves no other reading.
    Shown,
    /// The config says so.
    Configured,
}

/// One possible answer to a question.
pub(crate) trait Answer: Clone + PartialEq {
    /// As `explain` and findings say it: "the query".
    fn describe(&self) -> String;
}

#[derive(Clone, Debug)]
pub(crate) struct Vote<A> {
    pub answer: A,
    pub strength: Strength,
    /// The name of the rule's file.
    pub rule: &'static str,
    pub reason: &'static str,
    pub place: Place,
}

impl Strength {
    pub fn vote<A>(self, answer: A, place: &Place, reason: &'static str) -> Vote<A> {
        Vote { answer, strength: self, rule: "", reason, place: place.clone() }
    }
}

/// The votes on one question: those for the winner first, then those for the runner-up, each strongest first.
#[derive(Clone, Debug)]
pub(crate) struct Decision<A> {
    votes: Vec<Vote<A>>,
}

impl<A: Answer> Decision<A> {
    /// Of answers with equal votes, that of the rule which is listed first wins.
    pub fn new(mut votes: Vec<Vote<A>>) -> Self {
        if votes.len() > 1 {
            votes.sort_by_key(|vote| Reverse(vote.strength));
            let rank = |vote: &Vote<A>| {
                let same = || votes.iter().enumerate().filter(|(_, other)| other.answer == vote.answer);
                let strengths: Vec<_> = same().map(|(_, other)| other.strength).collect();
                (Reverse(strengths), same().next().map(|(at, _)| at))
            };
            let ranks: Vec<_> = votes.iter().map(rank).collect();
            let mut ranked: Vec<_> = ranks.into_iter().zip(votes).collect();
            ranked.sort_by(|(a, _), (b, _)| a.cmp(b));
            votes = ranked.into_iter().map(|(_, vote)| vote).collect();
        }
        Self { votes }
    }

    pub fn votes(&self) -> &[Vote<A>] {
        &self.votes
    }

    /// The strongest vote for the winner.
    pub fn winner(&self) -> Option<&Vote<A>> {
        self.votes.first()
    }

    pub fn answer(&self) -> Option<&A> {
        self.winner().map(|vote| &vote.answer)
    }

    pub fn is(&self, answer: &A) -> bool {
        self.answer() == Some(answer)
    }

    pub fn runner_up(&self) -> Option<&Vote<A>> {
        self.votes.iter().find(|vote| Some(&vote.answer) != self.answer())
    }

    /// The runner-up, if it has a vote as strong as the winner's strongest.
    pub fn close_rival(&self) -> Option<&Vote<A>> {
        self.runner_up().filter(|rival| Some(rival.strength) == self.strength())
    }

    /// Whether nothing in the pages speaks for the winner.
    pub fn is_guess(&self) -> bool {
        self.strength().is_none_or(|strength| strength == Strength::Usual)
    }

    fn strength(&self) -> Option<Strength> {
        self.winner().map(|vote| vote.strength)
    }
}

/// Lets blocks with one signature decide together: where all those that the pages settle agree, the others follow.
pub(crate) fn pool<'d, S: Hash + Eq, A: Answer + 'd>(
    decisions: impl Iterator<Item = (S, &'d mut Decision<A>)>,
) {
    let mut groups: HashMap<S, Vec<&mut Decision<A>>> = HashMap::new();
    decisions.for_each(|(signature, decision)| groups.entry(signature).or_default().push(decision));
    for group in groups.into_values() {
        let (settled, open): (Vec<_>, Vec<_>) =
            group.into_iter().partition(|decision| decision.strength() >= Some(Strength::Stated));
        // One block's config entry is about that block.
        let mut winners = settled
            .iter()
            .filter_map(|decision| decision.winner())
            .filter(|vote| vote.strength != Strength::Configured);
        let Some(first) = winners.next() else { continue };
        if winners.all(|other| other.answer == first.answer) {
            let reason = "the blocks that are titled and laid out like it are read so";
            let vote = Vote {
                rule: "like_blocks",
                ..Strength::Habit.vote(first.answer.clone(), &first.place, reason)
            };
            for decision in open {
                let mut votes = std::mem::take(&mut decision.votes);
                votes.push(vote.clone());
                *decision = Decision::new(votes);
            }
        }
    }
}

/// Whether so many of all cases make a habit: more than one, and three in four.
pub(crate) fn is_habit(cases: usize, all: usize) -> bool {
    cases > 1 && cases * 4 >= all * 3
}

#[cfg(test)]
mod tests {
    use super::{Strength::*, *};

    impl Answer for char {
        fn describe(&self) -> String {
            self.to_string()
        }
    }

    fn decide(votes: &[(Strength, char)]) -> Decision<char> {
        Decision::new(
            votes.iter().map(|(strength, answer)| strength.vote(*answer, &Place::default(), "")).collect(),
        )
    }

    #[test]
    fn a_stronger_vote_outweighs_many_and_an_equal_one_is_close() {
        let clear = decide(&[(Hinted, 'a'), (Hinted, 'a'), (Stated, 'b')]);
        assert_eq!((clear.answer(), clear.close_rival().is_some()), (Some(&'b'), false));
        let close = decide(&[(Stated, 'a'), (Stated, 'b'), (Usual, 'b')]);
        assert_eq!((close.answer(), close.close_rival().map(|rival| rival.answer)), (Some(&'b'), Some('a')));
    }

    #[test]
    fn like_blocks_follow_only_those_that_agree() {
        let settled =
            [(1, 'b'), (2, 'b'), (2, 'c')].map(|(signature, answer)| (signature, decide(&[(Shown, answer)])));
        let mut all = Vec::from(settled);
        all.extend([1, 2].map(|signature| (signature, decide(&[(Usual, 'a')]))));
        pool(all.iter_mut().map(|(signature, decision)| (*signature, decision)));
        assert_eq!([all[3].1.answer(), all[4].1.answer()], [Some(&'b'), Some(&'a')]);
    }
}
