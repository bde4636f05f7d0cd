//! A small finite field of any characteristic, as tables of logarithms.

use super::FieldSize;
use crate::finite::conway;

/// An element c_0 + c_1 z + ..., as the integer c_0 + c_1 l + ...
pub(super) type Code = u32;

/// F_l[z]/(Conway polynomial), in which z generates the multiplicative group.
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

    /// 1, z, ..., z^(q-2).
    pub(super) fn powers(&self) -> &[Code] {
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

    pub(super) fn integer(&self, n: i64) -> Code {
        n.rem_euclid(self.l.into()) as Code
    }

    pub(super) fn mul(&self, x: Code, y: Code) -> Code {
        if x == 0 || y == 0 {
            0
        } else {
            self.exp(self.log(x) + self.log(y))
        }
    }

    /// x/y, for y not zero.
    pub(super) fn div(&self, x: Code, y: Code) -> Code {
        self.mul(x, self.exp(self.powers.len() - self.log(y)))
    }

    pub(super) fn times(&self, n: i64, x: Code) -> Code {
        self.mul(self.integer(n), x)
    }

    pub(super) fn cube(&self, x: Code) -> Code {
        self.mul(x, self.mul(x, x))
    }

    pub(super) fn successor(&self, x: Code) -> Code {
        if (x + 1).is_multiple_of(self.l) {
            x + 1 - self.l
        } else {
            x + 1
        }
    }

    pub(super) fn add(&self, x: Code, y: Code) -> Code {
        if y == 0 {
            x
        } else {
            self.mul(y, self.successor(self.div(x, y)))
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
