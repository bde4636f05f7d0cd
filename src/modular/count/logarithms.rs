//! A small finite field of any characteristic, as tables of logarithms.

use super::FieldSize;
use crate::arithmetic::{algebra::Ring, finite::conway};

/// An element c_0 + c_1 z + ..., as the integer c_0 + c_1 l + ...
pub(super) type Code = u32;

/// F_l[z]/(Conway polynomial), in which z generates the multiplicative group.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Tables {
    l: u32,
    modulus: Vec<u32>,
    /// z^i for 0 <= i < q - 1.
    powers: Vec<Code>,
    logarithms: Vec<u32>,
}

impl Tables {
    pub(super) fn new(size: FieldSize) -> Self {
        let l = size.characteristic();
        let q = size.get() as usize;
        let n = size.degree() as usize;
        let modulus = conway::polynomial(l as u32, size.degree());
        let mut powers = Vec::with_capacity(q - 1);
        let mut logarithms = vec![0; q];
        let mut power = vec![0; n];
        power[0] = 1;
        for i in 0..q as u32 - 1 {
            let code = power.iter().rev().fold(0, |code, c| code * l + c) as Code;
            powers.push(code);
            logarithms[code as usize] = i;
            power.rotate_right(1);
            let minus_top = l - std::mem::take(&mut power[0]);
            for (c, &m) in power.iter_mut().zip(&modulus) {
                *c = (*c + minus_top * u64::from(m)) % l;
            }
        }
        Self {
            l: l as u32,
            modulus,
            powers,
            logarithms,
        }
    }

    pub(super) fn characteristic(&self) -> u32 {
        self.l
    }

    pub(super) fn size(&self) -> u32 {
        self.logarithms.len() as u32
    }

    pub(super) fn modulus(&self) -> &[u32] {
        &self.modulus
    }

    /// The elements other than zero, in the order 1, z, ..., z^(q-2).
    pub(super) fn units(&self) -> &[Code] {
        &self.powers
    }

    /// The logarithm of an element that is not zero.
    pub(super) fn log(&self, x: Code) -> usize {
        self.logarithms[x as usize] as usize
    }

    /// z^i, for i < 2(q - 1).
    fn exp(&self, i: usize) -> Code {
        self.powers[i.checked_sub(self.powers.len()).unwrap_or(i)]
    }

    pub(super) fn cube(&self, x: Code) -> Code {
        self.mul(&x, &self.square(&x))
    }

    /// x + 1.
    pub(super) fn successor(&self, x: Code) -> Code {
        if (x + 1).is_multiple_of(self.l) {
            x + 1 - self.l
        } else {
            x + 1
        }
    }

    /// The quadratic character, for odd q.
    pub(super) fn character(&self, x: Code) -> i32 {
        if x == 0 {
            0
        } else {
            1 - 2 * (self.log(x) % 2) as i32
        }
    }
}

impl Ring for Tables {
    type Element = Code;

    fn integer(&self, n: i64) -> Code {
        n.rem_euclid(self.l.into()) as Code
    }

    fn is_zero(&self, x: &Code) -> bool {
        *x == 0
    }

    /// x + y = y (x/y + 1), unless y is zero.
    fn add(&self, x: &Code, y: &Code) -> Code {
        match self.div(x, y) {
            Some(ratio) => self.mul(y, &self.successor(ratio)),
            None => *x,
        }
    }

    fn sub(&self, x: &Code, y: &Code) -> Code {
        self.add(x, &self.times(y, -1))
    }

    fn mul(&self, &x: &Code, &y: &Code) -> Code {
        if x == 0 || y == 0 {
            0
        } else {
            self.exp(self.log(x) + self.log(y))
        }
    }

    fn inverse(&self, &x: &Code) -> Option<Code> {
        (x != 0).then(|| self.exp(self.powers.len() - self.log(x)))
    }
}
