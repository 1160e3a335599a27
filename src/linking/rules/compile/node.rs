//! One node of a rule: its side, its ties to earlier nodes, and its nested tests.

use super::{Compiler, Keyed};
use crate::Result;
use crate::linking::rules::layers::side_named;
use crate::linking::rules::rule::{End, Measure, Node, Presence, Test, Tie};
use crate::linking::rules::syntax::{NodeSyntax, ScoreSyntax};
use crate::support::io::yaml::values::{At, Name, in_range};
use crate::text::language::Language;
use crate::text::side::Side::{self, Main};

const MAX_DEPTH: usize = 6;

impl Compiler<'_> {
    pub(super) fn node(&mut self, name: &Name, written: &At<NodeSyntax>) -> Result<Node> {
        let node = &written.value;
        let is_anchor = self.nodes.is_empty();
        let side = match (&node.side, self.either) {
            (Some(_), Some(side)) if is_anchor => side,
            (Some(side), _) if side.value == "either" => {
                let remedy = "leave `side` out: the node's ties settle it";
                return Err(self.error(
                    side,
                    "only the first node can be on `either` side",
                    remedy,
                ));
            }
            (Some(side), _) => self.as_mirrored(side_named(side, self.languages, self.source)?),
            (None, _) => self.implied_side(node)?.ok_or_else(|| {
                let cause = format!("nothing says which side `{}` is on", name.value);
                self.error(name, cause, "give it a `side`, or tie it to an earlier node")
            })?,
        };
        let presence = match (node.optional == Some(true), node.absent == Some(true)) {
            (false, false) => Presence::Required,
            (true, false) => Presence::Optional,
            (false, true) => Presence::Absent,
            (true, true) => {
                return Err(self.error(name, "a node cannot be optional and absent", "remove one"));
            }
        };
        let picks: Vec<End> = picks(node).collect();
        if picks.len() > 1 {
            let cause = "`pick`, `nearest-before` and `nearest-after` exclude each other";
            return Err(self.error(
                name,
                cause,
                "keep one; `before` and `after` only limit the order",
            ));
        }
        if is_anchor && (presence != Presence::Required || node.pick.is_some()) {
            let cause = "the first node cannot have `optional`, `absent` or `pick`";
            return Err(self.error(name, cause, "start from a word that is always there"));
        }
        let (keys, tests): (_, Vec<Test>) = self.tests(written, side, 0)?.into_iter().unzip();
        let cheap_tests = tests.partition_point(|test| test.cost() == 0);
        Ok(Node { side, presence, tests, keys, cheap_tests, pick: picks.first().copied() })
    }

    fn implied_side(&self, node: &NodeSyntax) -> Result<Option<Side>> {
        let side_of = |name| self.index_of(name).map(|index| self.nodes[index].side);
        if let Some((_, name, tie)) = ties(node).chain(reaches(node)).next() {
            return Ok(Some(tie.leads_to(side_of(name)?)));
        }
        if let Some(name) = node.between.iter().flat_map(|names| &names.value).next() {
            return side_of(name).map(Some);
        }
        let scores = [&node.posterior, &node.pmi, &node.similarity].into_iter().flatten();
        if let Some(name) = scores.filter_map(|score| score.value.with.as_ref()).next() {
            return Ok(Some(side_of(name)?.opposite()));
        }
        for part in node.any.iter().chain(&node.all) {
            if let Some(side) = self.implied_side(&part.value)? {
                return Ok(Some(side));
            }
        }
        Ok((!node.tag.is_empty() || !node.relation.is_empty()).then(|| self.as_mirrored(Main)))
    }

    /// A tie that needs a list of counterparts would silently never match without one, so refuse
    /// it.
    fn expect_counterparts(&self, place: &Name, tie: Tie, side: Side) -> Result<()> {
        let has_affixes = |language: &Language| !language.affix_counterparts.is_empty();
        let (key, is_listed) = match tie {
            Tie::AffixFor if self.serves_both_sides() => {
                ("affix", self.languages.iter().any(has_affixes))
            }
            Tie::AffixFor => ("affix", has_affixes(&self.languages[side])),
            Tie::WordFor => (
                "word",
                self.languages.iter().any(|language| !language.word_counterparts.is_empty()),
            ),
            _ => return Ok(()),
        };
        if is_listed {
            return Ok(());
        }
        let code = &self.languages[side].code;
        let remedy = format!("list them under `languages: {{{code}: {{{key}-counterparts: …}}}}`");
        Err(self.error(place, format!("no {key} of `{code}` has counterparts"), remedy))
    }

    fn nested(&mut self, written: &At<NodeSyntax>, side: Side, depth: usize) -> Result<Vec<Test>> {
        let node = &written.value;
        if depth >= MAX_DEPTH {
            let cause = format!("tests may be nested at most {MAX_DEPTH} deep");
            return Err(self.error(written, cause, "make the inner word a node of its own"));
        }
        let is_named_only = node.side.is_some() || node.optional.is_some() || node.absent.is_some();
        if is_named_only || picks(node).next().is_some() {
            let cause = "`side`, `optional`, `absent`, `pick` and `nearest-…` cannot be nested";
            return Err(self.error(written, cause, "move the key to a named node"));
        }
        Ok(self.tests(written, side, depth + 1)?.into_iter().map(|(_, test)| test).collect())
    }

    fn tests(&mut self, written: &At<NodeSyntax>, side: Side, depth: usize) -> Result<Vec<Keyed>> {
        let node = &written.value;
        let mut tests = self.form_tests(node, side)?;
        tests.extend(node.linked.map(|wanted| ("linked", Test::Linked(wanted))));
        tests.extend(node.first.map(|wanted| ("first", Test::AtEnd(End::First, wanted))));
        tests.extend(node.last.map(|wanted| ("last", Test::AtEnd(End::Last, wanted))));
        self.add_ties(written, side, depth, &mut tests)?;
        for (key, measure, score) in [
            ("posterior", Measure::Posterior, &node.posterior),
            ("pmi", Measure::Pmi, &node.pmi),
            ("similarity", Measure::Similarity, &node.similarity),
        ] {
            if let Some(score) = score {
                tests.push((key, self.score(measure, score, side)?));
            }
        }
        if let Some(inner) = &node.not {
            tests.push(("not", Test::Not(self.nested(inner, side, depth)?)));
        }
        if !node.any.is_empty() {
            let options = node.any.iter().map(|option| self.nested(option, side, depth));
            tests.push(("any", Test::Any(options.collect::<Result<_>>()?)));
        }
        for part in &node.all {
            tests.extend(self.nested(part, side, depth)?.into_iter().map(|test| ("all", test)));
        }
        for (tie, has, has_no) in [
            (Tie::Child, ("has-child", &node.has_child), ("has-no-child", &node.has_no_child)),
            (Tie::Head, ("has-head", &node.has_head), ("has-no-head", &node.has_no_head)),
            (
                Tie::Partner,
                ("has-partner", &node.has_partner),
                ("has-no-partner", &node.has_no_partner),
            ),
            (
                Tie::PREVIOUS,
                ("has-previous", &node.has_previous),
                ("has-no-previous", &node.has_no_previous),
            ),
            (Tie::NEXT, ("has-next", &node.has_next), ("has-no-next", &node.has_no_next)),
        ] {
            for (wanted, (key, inner)) in [(true, has), (false, has_no)] {
                let Some(inner) = inner else { continue };
                self.needs[side].tree |= tie.needs_tree();
                let inner = self.nested(inner, tie.leads_to(side), depth)?;
                tests.push((key, Test::Has { tie, wanted, tests: inner }));
            }
        }
        tests.sort_by_key(|(_, test)| test.cost());
        Ok(tests)
    }

    fn add_ties(
        &mut self,
        written: &At<NodeSyntax>,
        side: Side,
        depth: usize,
        tests: &mut Vec<Keyed>,
    ) -> Result<()> {
        let node = &written.value;
        for (key, name, tie) in ties(node) {
            let tied_node = self.expect_side(name, tie.leads_to(side))?;
            self.needs[side].tree |= tie.needs_tree();
            self.expect_counterparts(name, tie, side)?;
            tests.push((key, Test::Tied(tie, tied_node)));
        }
        if let Some(within) = &node.within {
            in_range(self.source, "within", within, 1..=u16::MAX)?;
        }
        if (node.within.is_some() || node.skipping.is_some()) && reaches(node).next().is_none() {
            let remedy = "add `before`, `after`, `near`, `nearest-before` or `nearest-after`";
            return Err(self.error(
                written,
                "`within` and `skipping` need a node to start from",
                remedy,
            ));
        }
        for (key, name, tie) in reaches(node) {
            let from = self.expect_side(name, side)?;
            let test = match &node.skipping {
                Some(inner) => {
                    Test::Reached { tie, node: from, skipping: self.nested(inner, side, depth)? }
                }
                None => Test::Tied(tie, from),
            };
            tests.push((key, test));
        }
        if let Some(name) = &node.same_form_as {
            let tied_node = self.index_of(name)?;
            let tie = Tie::SameForm { side: self.nodes[tied_node].side };
            tests.push(("same-form-as", Test::Tied(tie, tied_node)));
        }
        if let Some(names) = &node.between {
            tests.push(("between", Test::Between(self.two(names, &names.value)?)));
            for name in &names.value {
                self.expect_side(name, side)?;
            }
        }
        Ok(())
    }

    fn score(&self, measure: Measure, written: &At<ScoreSyntax>, side: Side) -> Result<Test> {
        let score = &written.value;
        if score.at_least.is_none() && score.below.is_none() {
            return Err(self.error(written, "the score has no bound", "add `at-least` or `below`"));
        }
        let range = match measure {
            Measure::Posterior => 0.0..=1.0,
            Measure::Pmi => -100.0..=100.0,
            Measure::Similarity => -1.0..=1.0,
        };
        let bound = |key, given: &Option<At<f32>>, default| {
            given
                .as_ref()
                .map_or(Ok(default), |given| in_range(self.source, key, given, range.clone()))
        };
        Ok(Test::Score {
            measure,
            with: score
                .with
                .as_ref()
                .map(|name| self.expect_side(name, side.opposite()))
                .transpose()?,
            at_least: bound("at-least", &score.at_least, f32::NEG_INFINITY)?,
            below: bound("below", &score.below, f32::INFINITY)?,
        })
    }
}

fn picks(node: &NodeSyntax) -> impl Iterator<Item = End> {
    let before = node.nearest_before.as_ref().map(|_| End::Last);
    let after = node.nearest_after.as_ref().map(|_| End::First);
    [node.pick, before, after].into_iter().flatten()
}

fn given<'a, const N: usize>(
    keys: [(&'static str, &'a Option<Name>, Tie); N],
) -> impl Iterator<Item = (&'static str, &'a Name, Tie)> {
    keys.into_iter().filter_map(|(key, name, tie)| Some((key, name.as_ref()?, tie)))
}

fn ties(node: &NodeSyntax) -> impl Iterator<Item = (&'static str, &Name, Tie)> {
    given([
        ("is", &node.is, Tie::Same),
        ("head-of", &node.head_of, Tie::Head),
        ("child-of", &node.child_of, Tie::Child),
        ("sibling-of", &node.sibling_of, Tie::Sibling),
        ("ancestor-of", &node.ancestor_of, Tie::Ancestor),
        ("descendant-of", &node.descendant_of, Tie::Descendant),
        ("starts-phrase-of", &node.starts_phrase_of, Tie::PhraseEnd(End::First)),
        ("ends-phrase-of", &node.ends_phrase_of, Tie::PhraseEnd(End::Last)),
        ("just-before", &node.just_before, Tie::PREVIOUS),
        ("just-after", &node.just_after, Tie::NEXT),
        ("linked-to", &node.linked_to, Tie::Partner),
        ("not-linked-to", &node.not_linked_to, Tie::NotPartner),
        ("first-partner-of", &node.first_partner_of, Tie::EndPartner(End::First)),
        ("last-partner-of", &node.last_partner_of, Tie::EndPartner(End::Last)),
        ("affix-for", &node.affix_for, Tie::AffixFor),
        ("word-for", &node.word_for, Tie::WordFor),
    ])
}

/// The ties that `within` and `skipping` limit.
fn reaches(node: &NodeSyntax) -> impl Iterator<Item = (&'static str, &Name, Tie)> {
    let within = node.within.as_ref().map(|within| within.value);
    let far = within.unwrap_or(u16::MAX);
    let near = if within.is_none() && node.skipping.is_none() { 1 } else { far };
    let (before, after) =
        (Tie::Around { before: far, after: 0 }, Tie::Around { before: 0, after: far });
    given([
        ("before", &node.before, before),
        ("nearest-before", &node.nearest_before, before),
        ("after", &node.after, after),
        ("nearest-after", &node.nearest_after, after),
        ("near", &node.near, Tie::Around { before: near, after: near }),
    ])
}
