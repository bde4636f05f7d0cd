//! The program and the library, as their users meet them. One binary is quicker to build than many.

mod archive;
mod cli;
mod count;
mod expected;
mod global;
mod jacobian;
mod layout;
