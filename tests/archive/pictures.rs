//! What `--svg` draws, read back from the coordinates in the file.

use super::{Desk, reports::between};

/// A pearl as it is seen: where it is, and the index in its name.
struct Pearl {
    centre: [f64; 2],
    index: usize,
}

fn draw(desk: &Desk, arguments: &str) -> String {
    desk.run(&format!("{arguments} --svg drawn.svg"));
    std::fs::read_to_string(desk.path("drawn.svg")).unwrap()
}

fn pearls(svg: &str) -> Vec<Pearl> {
    let numbers = |open| between(svg, open, "\"").map(|n| n.parse::<f64>().unwrap());
    let centres = numbers(" cx=\"").zip(numbers(" cy=\""));
    let indices = between(svg, "<tspan", "</").map(|name| name.split_once('>').unwrap().1);
    let pearl = |((x, y), index): (_, &str)| Pearl {
        centre: [x, y],
        index: index.parse().unwrap(),
    };
    centres.zip(indices).map(pearl).collect()
}

#[test]
fn the_picture_of_the_readme_is_what_the_command_draws() {
    let drawn = draw(&Desk::new(), "fibre --p 5 --l 13 --curve [1,4]");
    assert!(drawn == include_str!("../../docs/necklace.svg"));
}

#[test]
fn conjugate_pearls_face_each_other_across_the_axis_or_the_centre() {
    let desk = Desk::new();
    for (arguments, p, note) in [
        ("--l 13 cm:-7", 5, "mirror"),
        ("--l 7 cm:-28", 5, "half-turn"),
        ("--l 13 cm:-67", 7, "mirror"),
        ("--l 7 cm:-28", 13, "half-turn"),
        ("--l 5 cm:-3", 47, "mirror"),
    ] {
        let svg = draw(&desk, &format!("reduce --p {p} {arguments}"));
        assert!(svg.contains(&format!(">Frobenius: {note}<")), "{arguments}");
        let pearls = pearls(&svg);
        assert_eq!(pearls.len(), p + 1);
        let mean = |i: usize| pearls.iter().map(|c| c.centre[i]).sum::<f64>() / (p + 1) as f64;
        for pearl in &pearls {
            let [x, y] = pearl.centre;
            let x = if note == "mirror" {
                x
            } else {
                2.0 * mean(0) - x
            };
            let is_there =
                |c: &&Pearl| (c.centre[0] - x).hypot(c.centre[1] + y - 2.0 * mean(1)) < 0.5;
            assert_eq!(pearls.iter().find(is_there).unwrap().index, pearl.index);
        }
    }
}

#[test]
fn an_orbit_stands_side_by_side() {
    let pearls = pearls(&draw(&Desk::new(), "reduce --p 5 --l 11 cm:-67"));
    let sums = |i: usize| {
        let sum = move |ring: &[Pearl]| ring.iter().map(|c| c.centre[i]).sum::<f64>();
        Vec::from_iter(pearls.chunks(6).map(sum))
    };
    assert_eq!(pearls.len(), 18);
    assert!(sums(0).is_sorted_by(|a, b| a < b));
    assert!(sums(1).iter().all(|y| (y - sums(1)[0]).abs() < 1.0));
}

#[test]
fn a_picture_that_cannot_be_made_leaves_no_file() {
    let desk = Desk::new();
    desk.refuses("fibre --p 5 --l 7 --j 6 --svg absent/a.svg", 2, "absent");
    desk.write("a.svg", "mine");
    desk.refuses("reduce --p 3 --l 7 j:1/343 --svg a.svg", 1, "cusp");
}

#[test]
fn a_large_fibre_is_drawn_in_part_with_its_cm_points() {
    let desk = Desk::new();
    desk.run("fibre --p 47 --q 13^2 --j 5 --svg fibre.svg");
    let picture = std::fs::read_to_string(desk.path("fibre.svg")).unwrap();
    // All 47 * 46/2 necklaces are rational, and 208 of 48 pearls fit.
    assert!(picture.contains("only 208 of the 1081 points are drawn"));
    assert_eq!(picture.matches("<circle").count(), 208 * 48);
    for name in ["-7", "-8", "-28"] {
        assert!(picture.contains(&format!("is {name}.")), "{name}");
    }
}
