//! A reader's own statement, said back in words with a verdict on each row.
//!
//! The kernel judges the whole statement, and each row is put to it again as a statement of its own.

use std::fmt::{self, Formatter};

use necklace_kernel::{Error, ErrorKind, FALSE, Result, UNPROVED};
use serde::Serialize;

use super::text::{counted, list, wrapped};
use super::{Trusted, sentences};
use crate::Audit;
use crate::format::*;

/// What an archive says of a reader's statement. Its `Display` lists the rows.
#[derive(Clone, Debug, Serialize)]
pub struct Judgement {
    /// In the order of their verdicts, so the false ones come first.
    pub rows: Vec<JudgedRow>,
    /// The theorems that it takes on trust beyond those of the archive.
    pub also_trusted: Vec<Trusted>,
    /// Why the whole statement does not follow, if it does not.
    #[serde(skip)]
    pub refusal: Option<Error>,
}

/// One claim of a reader.
#[derive(Clone, Debug, Serialize)]
pub struct JudgedRow {
    /// What the archive says of it.
    pub verdict: Verdict,
    /// The claim, as it was understood.
    pub claim: String,
    /// Why it does not follow.
    pub reason: Option<String>,
}

/// What an archive says of one claim.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// It proves the opposite.
    False,
    /// The claim breaks a rule of the format, and so has no meaning.
    IllFormed,
    /// It proves neither the claim nor the opposite.
    NotProved,
    /// It proves the claim.
    Follows,
}

impl Judgement {
    /// Whether the whole statement follows.
    pub fn follows(&self) -> bool {
        self.refusal.is_none()
    }
}

impl Audit {
    /// Judges each claim of `own`. It fails only past a limit.
    pub fn judge(&self, own: &Statement) -> Result<Judgement> {
        let refusal = match self.implies(own) {
            Err(error) if error.kind != ErrorKind::Rejected => return Err(error),
            outcome => outcome.err(),
        };
        let mut rows = Vec::new();
        if let Some(claim) = &own.classification {
            self.judge_classification(&mut rows, claim, false);
        }
        if let Some(claim) = &own.classification_by_necklaces {
            self.judge_classification(&mut rows, claim, true);
        }
        if let Some(claim) = &own.injectivity {
            self.judge_injectivity(&mut rows, claim);
        }
        self.judge_each(&mut rows, &own.counts, |one| &mut one.counts);
        self.judge_each(&mut rows, &own.fibre_counts, |one| &mut one.fibre_counts);
        self.judge_each(&mut rows, &own.comparisons, |one| &mut one.comparisons);
        self.judge_each(&mut rows, &own.necklaces, |one| &mut one.necklaces);
        self.judge_each(&mut rows, &own.fibres, |one| &mut one.fibres);
        self.judge_each(&mut rows, &own.rational_points, |one| {
            &mut one.rational_points
        });
        self.judge_each(&mut rows, &own.meetings, |one| &mut one.meetings);
        self.judge_each(&mut rows, &own.point_lists, |one| &mut one.point_lists);
        self.judge_each(&mut rows, &own.endomorphisms, |one| &mut one.endomorphisms);
        for claim in &own.named_curves {
            let named_curves = vec![claim.clone()];
            let outcome = self.deduces(&Statement {
                named_curves,
                ..Statement::default()
            });
            rows.push(JudgedRow::new(sentences::named_curve(claim), outcome));
        }
        // No refusal of the whole may hide behind rows that all follow.
        if let Some(error) = &refusal
            && rows.iter().all(|row| row.verdict == Verdict::Follows)
        {
            rows.push(JudgedRow::new(
                "The statement as a whole.".into(),
                Err(error.clone()),
            ));
        }
        rows.sort_by_key(|row| row.verdict);
        let also_trusted = self.also_trusted(own);
        Ok(Judgement {
            rows,
            also_trusted,
            refusal,
        })
    }

    fn judge_each<T: Clone>(
        &self,
        rows: &mut Vec<JudgedRow>,
        claims: &[T],
        key: fn(&mut Statement) -> &mut Vec<T>,
    ) {
        for claim in claims {
            let mut one = Statement::default();
            key(&mut one).push(claim.clone());
            let mut words = sentences::of_rows(&one, 1).concat();
            if one.rational_points.iter().any(|row| row.by_cm) {
                words += " The lower bound is the number of CM points that the archive shows.";
            }
            rows.push(JudgedRow::new(words, self.deduces(&one)));
        }
    }

    /// Whether two points meet.
    fn deduces_collision(&self, p: u32, l: u32, points: [CmName; 2]) -> Result<()> {
        let comparisons = vec![ComparisonClaim {
            p,
            l,
            points,
            equal: true,
        }];
        self.deduces(&Statement {
            comparisons,
            ..Statement::default()
        })
    }

    /// Each family and each collision is a row. So is the claim that there are no others, which is
    /// put to the kernel with the rows that hold.
    fn judge_classification(
        &self,
        rows: &mut Vec<JudgedRow>,
        claim: &ClassificationClaim,
        by_necklaces: bool,
    ) {
        let deduces = |table: ClassificationClaim| {
            let mut one = Statement::default();
            match by_necklaces {
                true => one.classification_by_necklaces = Some(table),
                false => one.classification = Some(table),
            }
            self.deduces(&one)
        };
        let proved = self.statement.classification.as_ref();
        let proved = proved.or(self.statement.classification_by_necklaces.as_ref());
        let mut held = ClassificationClaim::default();
        for &family in &claim.families {
            let (l, [first, second]) = (family.l, family.points);
            let words = format!(
                "The CM points {first} and {second} are equal mod {l}, for every p that is inert in both."
            );
            // Added to a true table, the family is all that can be wrong with it.
            let mut table = proved.cloned().unwrap_or_default();
            table.families.push(family);
            let outcome = deduces(table);
            held.families.extend(outcome.is_ok().then_some(family));
            rows.push(JudgedRow::new(words, outcome));
        }
        for &row in &claim.sporadic {
            let outcome = self.deduces_collision(row.p, row.l, row.points);
            held.sporadic.extend(outcome.is_ok().then_some(row));
            rows.push(JudgedRow::new(
                collision(row.p, row.l, row.points) + ".",
                outcome,
            ));
        }
        let words = format!(
            "For every prime p >= 5 and every prime l other than p, the CM points of X(Q) have \
             distinct images in X(F_l), apart from the families and the {} that you list.{}",
            counted(claim.sporadic.len(), "collision"),
            if by_necklaces {
                " Necklaces alone prove this."
            } else {
                ""
            }
        );
        rows.push(JudgedRow::of_list(words, deduces(held)));
    }

    fn judge_injectivity(&self, rows: &mut Vec<JudgedRow>, claim: &InjectivityClaim) {
        let mut held = InjectivityClaim {
            primes: claim.primes.clone(),
            all_primes: claim.all_primes,
            collisions: Vec::new(),
            ramified_collisions: claim.has_ramified_point().then(Vec::new),
        };
        for row in claim.rows() {
            let CollisionClaim { p, l, j, points } = *row;
            let mut outcome = self.deduces_collision(p, l, points);
            if outcome.is_ok() {
                // A collision that happens is not left out, even if its j is wrong.
                let residue = self.j_mod(points[0], l);
                let true_row = residue.map(|j| CollisionClaim { j, ..*row });
                held.collisions.extend(true_row);
                outcome = judge_residue(j % l, residue);
            }
            rows.push(JudgedRow::new(
                format!("{}, above j = {j}.", collision(p, l, points)),
                outcome,
            ));
        }
        let levels = match (claim.all_primes, &claim.primes[..]) {
            (true, _) => "every prime p >= 5".to_owned(),
            (false, []) => "no prime p".to_owned(),
            (false, primes) => format!("p = {}", list(primes, ", ")),
        };
        let has_small_level = claim.all_primes || claim.primes.iter().any(|p| matches!(p, 5 | 7));
        let (points, scope) = match has_small_level && !claim.has_ramified_point() {
            false => ("CM points", ""),
            true => (
                "Heegner points",
                " This is not about all CM points: with no key `ramified_collisions`, it says \
                 nothing of the point -3r, which X has for p = 5 and 7.",
            ),
        };
        let words = format!(
            "For {levels} and every prime l >= 5 other than p, necklaces show that the {points} of \
             X(Q) have distinct images in X(F_l), {}.{scope}",
            apart_from(claim.rows().count())
        );
        let injectivity = Some(held);
        let outcome = self.deduces(&Statement {
            injectivity,
            ..Statement::default()
        });
        rows.push(JudgedRow::of_list(words, outcome));
    }
}

fn judge_residue(claimed: u32, known: Option<u32>) -> Result<()> {
    let Some(known) = known else {
        return Err(refuse!(
            Rejected,
            Statement,
            "{UNPROVED}: their j-invariant, since the archive has no CM curves"
        ));
    };
    ensure!(
        claimed == known,
        Statement,
        "{FALSE}: their j-invariant is {known} mod l"
    );
    Ok(())
}

/// The end of the claim that a list of collisions is whole.
fn apart_from(collisions: usize) -> String {
    match collisions {
        0 => "with no exception".into(),
        n => format!("apart from the {} that you list", counted(n, "collision")),
    }
}

fn collision(p: u32, l: u32, [first, second]: [CmName; 2]) -> String {
    format!("The CM points {first} and {second} of X_ns^+({p}) are equal mod {l}")
}

impl JudgedRow {
    fn new(claim: String, outcome: Result<()>) -> Self {
        let message = outcome.err().map(|error| error.message);
        let (verdict, reason) = match message.as_deref().map(|text| (text, text.split_once(": "))) {
            None => (Verdict::Follows, None),
            Some((_, Some((FALSE, reason)))) => {
                (Verdict::False, Some(format!("In fact {reason}.")))
            }
            Some((_, Some((UNPROVED, reason)))) => {
                (Verdict::NotProved, Some(format!("Not shown: {reason}.")))
            }
            Some((rule, _)) => (Verdict::IllFormed, Some(format!("The rule: {rule}."))),
        };
        Self {
            verdict,
            claim,
            reason,
        }
    }

    /// For the claim that a list is whole, the place of a refusal says what it lacks.
    fn of_list(claim: String, outcome: Result<()>) -> Self {
        let with_place = |mut error: Error| {
            if let (Some(points), Some(l)) = (&error.d, error.l) {
                error.message += &format!(", {points} mod {l}");
                error
                    .message
                    .extend(error.p.map(|p| format!(" for p = {p}")));
            }
            error
        };
        Self::new(claim, outcome.map_err(with_place))
    }
}

impl fmt::Display for Judgement {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(f, "Your statement, as it was understood:")?;
        for JudgedRow {
            verdict,
            claim,
            reason,
        } in &self.rows
        {
            let lead = match verdict {
                Verdict::False => "  FALSE            ",
                Verdict::IllFormed => "  breaks a rule    ",
                Verdict::NotProved => "  not proved here  ",
                Verdict::Follows => "  follows          ",
            };
            wrapped(f, lead, &list([claim].into_iter().chain(reason), " "))?;
        }
        for theorem in &self.also_trusted {
            writeln!(f, "It also takes on trust: {}.", theorem.name)?;
        }
        Ok(())
    }
}
