//! The theorems that an audit takes on trust. The manual's `trust.md` says where each is used.

use serde::Serialize;

use crate::Audit;
use crate::format::{Statement, counts_rational_cm_points};

/// A theorem that the checker uses and does not prove.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Trusted {
    /// A short name.
    pub name: &'static str,
    /// What it says, in plain ASCII.
    pub statement: &'static str,
    /// Where it is proved.
    pub source: &'static str,
}

const MODULI: Trusted = Trusted {
    name: "Moduli interpretation",
    statement: "X_ns^+(p) is smooth over Z[1/p]. Its points other than cusps are the elliptic \
        curves with a necklace, up to isomorphism, compatibly with Galois action and reduction.",
    source: "Rebolledo and Wuthrich, A moduli interpretation for the non-split Cartan modular \
        curve; Deligne and Rapoport, Les schemas de modules de courbes elliptiques",
};

const ORDERS: Trusted = Trusted {
    name: "Class number one",
    statement: "The elliptic curves over Q with complex multiplication have 13 j-invariants, one \
        for each of D = -3, -4, -7, -8, -11, -12, -16, -19, -27, -28, -43, -67, -163.",
    source: "Heegner, Baker and Stark; Cox, Primes of the form x^2 + ny^2",
};

const CM_IMAGE: Trusted = Trusted {
    name: "Galois image of a CM curve",
    statement: "Up to automorphisms of the curve, Galois acts on E[p] through the whole group \
        that (O/pO)* and complex conjugation generate. So for p > 7 the rational CM points are \
        the Heegner points.",
    source: "Stevenhagen; Bourdon and Clark, Torsion points and Galois representations on CM \
        elliptic curves, Pacific J. Math. 305 (2020), Theorem 1.4",
};

const DEURING: Trusted = Trusted {
    name: "Deuring's reduction theorem",
    statement: "Reduction mod l embeds the endomorphisms of a CM curve, keeping their degrees \
        and the part of the conductor that is prime to l.",
    source: "Deuring; Lang, Elliptic functions, chapter 13, Theorem 12, for ordinary reduction; \
        trust.md in the checker's manual proves the supersingular case",
};

const SUPERSINGULAR: Trusted = Trusted {
    name: "Deuring's correspondence and lifting theorem",
    statement: "The endomorphism rings of supersingular curves mod l are all the maximal orders of \
        the quaternion algebra ramified at l and infinity. A curve mod l, ordinary or \
        supersingular, with an optimal embedding of an imaginary quadratic order is, with that \
        embedding, the reduction of a curve whose ring is exactly that order.",
    source: "Voight, Quaternion algebras, Theorem 42.1.9 and Lemma 42.4.1; Lang, Elliptic \
        functions, chapter 13, Theorem 14",
};

const TERNARY_FORMS: Trusted = Trusted {
    name: "Ternary forms",
    statement: "Those orders are the Clifford orders of the positive definite ternary forms of \
        discriminant l. Optimal embeddings are the primitive vectors of the Gross lattice.",
    source: "Voight, Quaternion algebras, Main Theorem 22.1.1; Gross, Heights and the special \
        values of L-series, Proposition 12.9",
};

const CUSPS: Trusted = Trusted {
    name: "Cusps",
    statement: "X_ns^+(p) has (p - 1)/2 cusps, which Galois permutes as it does the conjugates \
        of zeta_p + 1/zeta_p.",
    source: "Serre, Lectures on the Mordell-Weil theorem, appendix A.5",
};

const MODULAR_POLYNOMIAL: Trusted = Trusted {
    name: "Modular polynomial",
    statement: "The roots of Phi_p(j(E), x) are the j-invariants of the quotients of E by its \
        p + 1 subgroups of order p.",
    source: "Lang, Elliptic functions, chapter 5",
};

const ELLIPTIC_CURVES: Trusted = Trusted {
    name: "Basic theory of elliptic curves",
    statement: "The group law, isogenies and their degrees, twists, the Weil pairing, and the \
        characteristic polynomial of Frobenius.",
    source: "Silverman, The arithmetic of elliptic curves, chapters III, V, VII and X",
};

impl Audit {
    /// The theorems that the proof of the statement takes on trust.
    pub fn trusted(&self) -> Vec<Trusted> {
        let claims = &self.statement;
        let forms = claims.classification.is_some() || !claims.meetings.is_empty();
        let fibres = !claims.fibres.is_empty();
        let reduces_orders = forms || fibres || claims.injectivity.is_some();
        let has_cm_bound = claims.rational_points.iter().any(counts_rational_cm_points);
        let cm = reduces_orders || has_cm_bound || !claims.comparisons.is_empty();
        let uses = [
            (MODULI, true),
            (ORDERS, cm),
            (CM_IMAGE, cm),
            (DEURING, reduces_orders),
            (SUPERSINGULAR, forms || fibres),
            (TERNARY_FORMS, forms),
            (
                CUSPS,
                !claims.counts.is_empty() || !claims.point_lists.is_empty(),
            ),
            (MODULAR_POLYNOMIAL, !claims.necklaces.is_empty()),
            (ELLIPTIC_CURVES, true),
        ];
        uses.into_iter()
            .filter_map(|(theorem, used)| used.then_some(theorem))
            .collect()
    }

    /// The further theorems that the deduction of a reader's statement may take on trust.
    pub(super) fn also_trusted(&self, own: &Statement) -> Vec<Trusted> {
        let is_new = |row| self.statement.comparisons.binary_search(row).is_err();
        let may_use_sieve = own.injectivity.is_some() || own.comparisons.iter().any(is_new);
        let counts_cusps = !own.counts.is_empty() || !own.point_lists.is_empty();
        let listed = self.trusted();
        let uses = [(DEURING, may_use_sieve), (CUSPS, counts_cusps)].into_iter();
        let further = uses.filter(|(theorem, used)| *used && !listed.contains(theorem));
        further.map(|(theorem, _)| theorem).collect()
    }
}
