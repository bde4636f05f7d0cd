//! Points over different finite fields, as points of X over the algebraic closure of F_l.
//!
//! Conway's fields lie in one another in a standard way. Any other field shares only F_l with
//! the rest, since nothing says which root of its modulus its generator is.

use num_integer::Integer;

use super::{
    Place, Reduction,
    compare::{
        Comparison, Embeddings, Reason, compare, embeddings, field_embeddings, match_pearls,
        rename_cusp, require_same_curve,
    },
};
use crate::{
    Error, Result,
    algebra::{Ring, poly},
    finite::{Finite, Fq, conway},
};

impl Reduction {
    /// Whether the two are one point of X over the algebraic closure. This is an equivalence.
    ///
    /// Unlike [`compare`] it takes any two points. Conway's fields are embedded in one another in
    /// the standard way. Two other presentations have only the points of X(F_l) in common.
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

    /// [`compare`] over any two fields. It fails if the verdict depends on how they are embedded.
    pub(crate) fn compare_in_closure(&self, other: &Self) -> Result<Comparison> {
        require_same_curve(self, other)?;
        let fields = [self.field(), other.field()];
        if fields[0] == fields[1] || fields.iter().any(|field| field.degree() == 1) {
            return compare(self, other);
        }
        let shared = shared_generator(fields);
        let agree =
            |maps: &Embeddings, z: &[Vec<u32>; 2]| maps[0].apply(&z[0]) == maps[1].apply(&z[1]);
        let reasons: Vec<Reason> = match (self.place(), other.place()) {
            (Place::Cusp { value, .. }, Place::Cusp { value: second, .. }) => {
                let second = rename_cusp(fields[1], second, other.level(), self.level());
                field_embeddings(fields)
                    .filter(|maps| agree(maps, &shared))
                    .map(|maps| Reason::Cusps([maps[0].apply(value), maps[1].apply(&second)]))
                    .collect()
            }
            (Place::Curve { .. }, Place::Curve { .. })
                if self.j_polynomial() != other.j_polynomial() =>
            {
                vec![Reason::Curves]
            }
            (Place::Curve { pearls, .. }, Place::Curve { pearls: others, .. }) => {
                let shared = [pearls.embed(&shared[0]), others.embed(&shared[1])];
                embeddings([pearls, others])
                    .filter(|maps| agree(maps, &shared))
                    .filter_map(|maps| match_pearls([self, other], &maps))
                    .collect()
            }
            _ => vec![Reason::OneCusp],
        };
        let mut verdicts = reasons.into_iter().map(|reason| Comparison { reason });
        let verdict = verdicts.next().expect("Frobenius permutes the embeddings");
        if verdicts.any(|next| next.is_equal() != verdict.is_equal()) {
            return Err(Error::BadInput(
                "the points are conjugate, over residue fields with no standard isomorphism; \
                 reduce both at the same prime"
                    .into(),
            ));
        }
        Ok(verdict)
    }
}

/// A generator of the subfield that the two have in common, as an element of each.
fn shared_generator(fields: [&Fq; 2]) -> [Vec<u32>; 2] {
    if !fields.into_iter().all(is_conway) {
        return fields.map(Fq::one);
    }
    let common = fields[0].degree().gcd(&fields[1].degree());
    fields.map(|field| {
        let units = |degree: usize| u64::from(field.characteristic()).pow(degree as u32) - 1;
        field.pow(&field.generator(), units(field.degree()) / units(common))
    })
}

/// The library uses Conway's polynomial only in degree 2 and below 2^31 elements. Beyond that it
/// would be slow to find.
fn is_conway(field: &Fq) -> bool {
    let l = field.characteristic();
    let degree = field.degree() as u32;
    let is_small = degree == 2 || l.checked_pow(degree).is_some_and(|q| q < 1 << 31);
    is_small && *field == conway::field(l, degree)
}
