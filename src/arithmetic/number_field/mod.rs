//! Number fields: their elements, complex embeddings, orders and prime ideals.

mod algebraic;
mod degree_one;
mod discriminant;
pub(crate) mod embedding;
mod field;
mod ideal;
mod order;
mod square_class;
mod subspace;

pub use algebraic::Algebraic;
pub(crate) use degree_one::DegreeOnePrime;
pub use field::NumberField;
pub use ideal::PrimeIdeal;
