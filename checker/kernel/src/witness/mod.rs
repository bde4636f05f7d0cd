//! What a prover hands over. The manual's `format.md` describes each value.

mod bounds;
mod cm_curves;
mod count;
mod fibre;
mod forms;
mod rational_necklace;
mod torsion;

pub use bounds::*;
pub use cm_curves::*;
pub use count::*;
pub use fibre::*;
pub use forms::*;
pub use rational_necklace::*;
pub use torsion::*;
