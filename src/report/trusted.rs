//! The theorems that the checker takes on trust, with their formulas set.

use necklace_check::Trusted;

use super::document::{Line, plain, prose};

/// By name, those whose statement needs more than plain text.
const TYPESET: [(&str, &str); 5] = [
    (
        "Moduli interpretation",
        r"$X_{\mathrm{ns}}^{+}(p)$ is smooth over $\mathbb{Z}[1/p]$. Its points other than cusps are the elliptic curves with a necklace, up to isomorphism, compatibly with Galois action and reduction.",
    ),
    (
        "Class number one",
        r"The elliptic curves over $\mathbb{Q}$ with complex multiplication have 13 $j$-invariants, one for each of $D = -3$, $-4$, $-7$, $-8$, $-11$, $-12$, $-16$, $-19$, $-27$, $-28$, $-43$, $-67$, $-163$.",
    ),
    (
        "Galois image of a CM curve",
        r"Up to automorphisms of the curve, Galois acts on $E[p]$ through the whole group that $(O/pO)^{\times}$ and complex conjugation generate. So for $p > 7$ the rational CM points are the Heegner points.",
    ),
    (
        "Cusps",
        r"$X_{\mathrm{ns}}^{+}(p)$ has $(p - 1)/2$ cusps, which Galois permutes as it does the conjugates of $\zeta_{p} + 1/\zeta_{p}$.",
    ),
    (
        "Modular polynomial",
        r"The roots of $\Phi_{p}(j(E), x)$ are the $j$-invariants of the quotients of $E$ by its $p + 1$ subgroups of order $p$.",
    ),
];

pub(super) fn statement(theorem: &Trusted) -> Line {
    let typeset = TYPESET.iter().find(|(name, _)| *name == theorem.name);
    typeset.map_or_else(|| plain(theorem.statement), |(_, source)| prose(source))
}
