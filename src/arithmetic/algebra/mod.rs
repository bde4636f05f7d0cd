//! Rings, polynomials and integers. What is here works over any ring.

/// Defines the operators `+`, `-` and `*` on values and references, from those on two references.
macro_rules! by_value {
    ($type:ty: $($trait:ident $method:ident),*) => {$(
        impl $trait<&$type> for $type {
            type Output = $type;
            fn $method(self, other: &$type) -> $type {
                (&self).$method(other)
            }
        }
        impl $trait for $type {
            type Output = $type;
            fn $method(self, other: $type) -> $type {
                (&self).$method(&other)
            }
        }
    )*};
}

pub(crate) mod big;
pub(crate) mod euclid;
pub(crate) mod formula;
pub(crate) mod integers;
pub(crate) mod lattice;
pub(crate) mod poly;
mod quotient;
pub(crate) mod recurrence;
pub(crate) mod ring;
mod seeded;

pub(crate) use big::Integers;
pub(crate) use quotient::Quotient;
pub(crate) use ring::Ring;
pub(crate) use seeded::Seeded;
