//! X over finite fields: pearls, fibres, the reduction of CM points and divisors, and comparison.

mod candidates;
mod closure;
pub(crate) mod cm;
pub(crate) mod combination;
mod compare;
mod cusps;
mod divisor;
mod fibre;
mod import;
mod limits;
mod modular_forms;
mod pearls;
mod reduction;
mod saved;
pub(crate) mod schema;

pub use cm::reduce_cm;
pub(crate) use compare::Reason;
pub use compare::{Comparison, compare};
pub(crate) use cusps::cusps;
pub use divisor::{ClosedPoint, reduce_divisor};
pub(crate) use divisor::{common_points, point_of_divisor};
pub use fibre::{Fibre, FibrePoint};
pub(crate) use limits::check_l;
pub(crate) use modular_forms::{Form, Forms, Moments};
pub use pearls::Pearls;
pub use reduction::Reduction;
pub(crate) use reduction::{Place, Route};
pub use saved::SavedPoint;
