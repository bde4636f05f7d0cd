//! Every residue field has one embedding in Conway's fields.

use necklaces::{Fibre, Level, Point, PrimeIdeal, Reduction, input, reduce};

/// The Heegner point of discriminant -15 for p = 7, at the inert prime l of a field with `sqrt_5`.
fn heegner_point(field: &str, sqrt_5: &str, l: u64) -> Reduction {
    let field = input::field(field).unwrap();
    let text = format!("j:-191025/2 - 85995/2*({sqrt_5})");
    let point: Point = input::point(&text, &field).unwrap();
    let prime = PrimeIdeal::new(&field, l, None).unwrap();
    reduce(&Level::new(7).unwrap(), &point, &prime, None).unwrap()
}

/// The point must be exactly one of those of X(F_(l^2)) above the two roots of its j's polynomial.
fn assert_is_listed_once(point: &Reduction, l: u64) {
    let field = input::finite_field(&(l * l).to_string()).unwrap();
    let f = point.j_polynomial().unwrap();
    assert_eq!(f.len(), 3);
    let is_root = |j: &String| {
        let value = format!("({j})^2 + {}*({j}) + {}", f[1], f[0]);
        let value = input::finite_element(&value, &field).unwrap();
        value.iter().all(|&c| c == 0)
    };
    let elements = (0..l * l).map(|n| format!("{} + {}*z", n % l, n / l));
    let mut matches = 0;
    for j in elements.filter(is_root) {
        let j = input::finite_element(&j, &field).unwrap();
        for listed in Fibre::above(point.level(), l * l, &j).unwrap().points() {
            let listed = &listed.point;
            assert_eq!(point.is_same_point(listed), listed.is_same_point(point));
            matches += usize::from(point.is_same_point(listed));
        }
    }
    assert_eq!(matches, 1);
}

#[test]
fn a_reduced_point_is_listed_over_conways_field() {
    assert_is_listed_once(&heegner_point("a^2 - 5", "a", 17), 17);
    let cyclotomic = "a^4 + a^3 + a^2 + a + 1";
    assert_is_listed_once(&heegner_point(cyclotomic, "2*(a + a^4) + 1", 17), 17);
}
