//! Points over different finite fields, as points of X over the algebraic closure of F_l.
//!
//! Each field has [one definite embedding](standard) in it.

use num_integer::Integer;

use super::{
    Place, Reduction,
    compare::{
        Comparison, Embeddings, Reason, compare, embeddings, field_embeddings, match_pearls,
        rename_cusp, require_same_curve,
    },
};
use crate::{
    Result,
    arithmetic::algebra::{Ring, poly},
    arithmetic::finite::{Finite, standard},
};

impl Reduction {
    /// Whether the two are one point of X over the algebraic closure. This is an equivalence.
    ///
    /// Unlike [`compare`] it takes any two points. Conway's fields are embedded in one another in
    /// the standard way, and every other field has one definite embedding among them.
    pub fn is_same_point(&self, other: &Self) -> bool {
        self.compare_in_closure(other)
            .is_ok_and(|verdict| verdict.is_equal())
    }

    /// The minimal polynomial of j over F_l, constant term first, or `None` at a cusp. Equal
    /// points share it, whatever their fields.
    pub fn j_polynomial(&self) -> Option<Vec<u32>> {
        let field = self.field();
        let j = self.pearls()?.j();
        let mut product = vec![field.one()];
        let mut conjugate = j.clone();
        loop {
            product = poly::mul(field, &product, &[field.neg(&conjugate), field.one()]);
            conjugate = field.pow(&conjugate, field.characteristic().into());
            if conjugate == j {
                return Some(product.iter().map(|c| field.coordinates(c)[0]).collect());
            }
        }
    }

    /// [`compare`] over any two fields. It fails only if the points differ in p or l.
    pub(crate) fn compare_in_closure(&self, other: &Self) -> Result<Comparison> {
        require_same_curve(self, other)?;
        let fields = [self.field(), other.field()];
        if fields[0] == fields[1] || fields.iter().any(|field| field.degree() == 1) {
            return compare(self, other);
        }
        let common = fields[0].degree().gcd(&fields[1].degree());
        let shared = |i: usize| standard::generators(fields[i], common);
        // A point that lies over both fields lies over their common subfield. So all embeddings
        // that agree there give the same verdict.
        let agree = |maps: &Embeddings, shared: &[Vec<Vec<u32>>; 2]| {
            let mut pairs = shared[0].iter().zip(&shared[1]);
            pairs.all(|(first, second)| maps[0].apply(first) == maps[1].apply(second))
        };
        let reason = match (self.place(), other.place()) {
            (Place::Cusp { value, .. }, Place::Cusp { value: second, .. }) => {
                let second = rename_cusp(fields[1], second, other.level(), self.level());
                let shared = [0, 1].map(shared);
                field_embeddings(fields)
                    .find(|maps| agree(maps, &shared))
                    .map(|maps| Reason::Cusps([maps[0].apply(value), maps[1].apply(&second)]))
            }
            (Place::Curve { .. }, Place::Curve { .. })
                if self.j_polynomial() != other.j_polynomial() =>
            {
                Some(Reason::Curves)
            }
            (Place::Curve { pearls, .. }, Place::Curve { pearls: others, .. }) => {
                let pearls = [&**pearls, others];
                let shared = [0, 1].map(|i| shared(i).iter().map(|x| pearls[i].embed(x)).collect());
                embeddings(pearls)
                    .find(|maps| agree(maps, &shared))
                    .and_then(|maps| match_pearls([self, other], &maps))
            }
            _ => Some(Reason::OneCusp),
        };
        let reason = reason.expect("Frobenius permutes the embeddings");
        Ok(Comparison { reason })
    }
}
