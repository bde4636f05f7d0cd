//! Arithmetic that knows no curve. Each module uses only those that are named before it here:
//! `algebra`, `abelian`, `finite`, `necklace`, `complex`, `number_field`.

#[macro_use]
pub(crate) mod algebra;
pub(crate) mod abelian;
pub(crate) mod complex;
pub(crate) mod finite;
pub(crate) mod necklace;
pub(crate) mod number_field;
