//! The checker's own arithmetic. It is schoolbook throughout, and knows nothing of necklaces.

/// Gives a type the operators `+`, `-` and `*`, on values and on references, from its methods.
macro_rules! operators {
    ($type:ty) => {
        operators!($type, $type, Add add sum, Sub sub difference, Mul mul product);
        operators!(&$type, $type, Add add sum, Sub sub difference, Mul mul product);
    };
    ($left:ty, $type:ty, $($trait:ident $operator:ident $method:ident),+) => {$(
        impl<'a, T: core::borrow::Borrow<$type>> core::ops::$trait<T> for $left {
            type Output = $type;
            fn $operator(self, other: T) -> $type {
                self.$method(other.borrow())
            }
        }
    )+};
}

mod counting;
mod elliptic;
mod field;
mod integers;
mod matrix;
mod polynomial;
mod tower;
mod words;

pub(crate) use {
    counting::*, elliptic::*, field::*, integers::*, matrix::*, polynomial::*, tower::*,
};
