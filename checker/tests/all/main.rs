//! The checker as a black box. `README.md`, one folder up, is the guide.

mod common;
mod corpus;
mod decoding;
mod documents;
mod draft;
mod folder;
mod judgement;
mod kernel;
mod mutation;
mod program;
mod rows;
mod verdicts;
