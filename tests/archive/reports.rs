//! What reports say. `tests/latex.sh` compiles the LaTeX.

use std::collections::BTreeSet;

use necklace_check::Archive;

use super::{Desk, succeeds};

/// The text between each `open` and the `close` after it.
pub(super) fn between<'a>(
    text: &'a str,
    open: &'a str,
    close: &'a str,
) -> impl Iterator<Item = &'a str> {
    let starts = text.split(open).skip(1);
    starts.map(move |rest| rest.split_once(close).unwrap().0)
}

fn with_every_kind_of_claim() -> Desk {
    let desk = Desk::new();
    desk.prove("5,7", "certs");
    desk.run("count --p 13 --q 47 --fibres --cert certs");
    desk.run("compare --p 5 --l 13 cm:-7 cm:-8 --cert certs");
    desk.run("compute --p 3 [-3,6] --cert certs");
    desk
}

#[test]
fn the_page_leads_to_every_fibre_and_fetches_nothing() {
    let desk = with_every_kind_of_claim();
    let page = desk.run("report certs --format html");
    let ids: Vec<&str> = between(&page, " id=\"", "\"").collect();
    let links: BTreeSet<&str> = between(&page, "href=\"#", "\"").collect();
    assert_eq!(links.len(), ids.len());
    assert_eq!(links, ids.into_iter().collect());
    for row in include_str!("../expected/fibres-with-ramified-points.tsv")
        .lines()
        .skip(1)
    {
        let [p, l, j] = [0, 1, 2].map(|column| row.split('\t').nth(column).unwrap());
        let points = row.split('\t').nth(3).unwrap();
        // The points -3 and -3r share j at every l, and need no witness when they are alone.
        if points.matches('-').count() > 2 || !points.contains("-3,") {
            assert!(links.contains(&*format!("p{p}-l{l}-j{j}")), "{row}");
        }
    }
    assert_eq!(
        page.matches("href=").count(),
        page.matches("href=\"#").count()
    );
    for stray in ["<script", "src=", "url(", "\\", "$"] {
        assert!(!page.contains(stray), "{stray}");
    }
    assert!(page.contains(Archive::open(&desk.path("certs")).unwrap().digest()));
}

#[test]
fn the_page_of_the_paper_is_small_and_has_every_necklace() {
    let certs = concat!(env!("CARGO_MANIFEST_DIR"), "/certs");
    let page = succeeds(Desk::new().command("report --format html").arg(certs));
    assert!(page.len() < 2_000_000, "{} bytes", page.len());
    for row in include_str!("../expected/fibres.tsv").lines().skip(1) {
        let [p, l, j, points] = [0, 1, 2, 3].map(|column| row.split('\t').nth(column).unwrap());
        let opening = format!("<section id=\"p{p}-l{l}-j{j}\"");
        let section = between(&page, &opening, "</section>").next().unwrap();
        let p: usize = p.parse().unwrap();
        let necklaces = between(section, "<td><code>", "</code>")
            .filter(|labels| labels.split(' ').count() == p + 1);
        assert!(necklaces.count() >= points.matches('-').count(), "{row}");
        assert_eq!(section.contains("<svg"), p <= 11, "{row}");
    }
}

#[test]
fn both_languages_show_the_classification() {
    let frozen = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/frozen/v2/json");
    let report = |flags: &str| succeeds(Desk::new().command(flags).arg(frozen));
    let fragment = report("report --format latex --only classification");
    assert!(fragment.contains("exactly 4 families and 50 sporadic collisions"));
    // A row of the table is one line, with a column for 2, for 3 and for the other primes.
    let mut pairs = BTreeSet::new();
    let table = between(&fragment, "mod $\\ell \\geq 5$ \\\\\n\\hline\n", "\\hline").next();
    for row in table.unwrap().replace(r"\mathrm{r}", "r").lines() {
        let cells = Vec::from_iter(row.split('&'));
        let p = cells[0].trim_matches(['$', ' ']);
        for (cell, l) in cells[1..].iter().zip(["2", "3", ""]) {
            for entry in cell.split(r"\\").filter(|entry| entry.contains('=')) {
                let formulas = Vec::from_iter(entry.split('$').skip(1).step_by(2));
                let l = formulas.get(1).unwrap_or(&l);
                let names = Vec::from_iter(formulas[0].split(" = "));
                for (i, first) in names.iter().enumerate() {
                    pairs.extend(
                        names[i + 1..]
                            .iter()
                            .map(|b| format!("{p} {l} {first} {b}")),
                    );
                }
            }
        }
    }
    let expected = include_str!("../expected/collisions.tsv").lines().skip(1);
    let expected = expected.map(|row| Vec::from_iter(row.split('\t').take(4)).join(" "));
    // This pair of a family stands in an equation with other points.
    assert!(pairs.remove("5 2 -3 -12"));
    assert_eq!(pairs, expected.collect());
    let page = report("report --format html");
    let forms = between(&page, "<section id=\"forms\"", "</section>").next();
    assert_eq!(forms.unwrap().matches("<code>[1, 0, 0]").count(), 50);
    assert!(page.contains("href=\"#forms\"") && !page.contains(['\\', '$']));
}

#[test]
fn the_latex_holds_every_kind_of_claim() {
    let desk = with_every_kind_of_claim();
    let fragment = desk.run("report certs --format latex");
    for expected in [
        r"Let $p$ be one of 5 and 7",
        r"exactly 8 collisions",
        r"$6$ & $-7 = -163$; $-43 = -67$ \\",
        r"$4$ & $-3\mathrm{r} = -43$; $-8 = -163$ \\",
        r"exactly 3 collisions",
        r"$13$ & $7$ & ",
        r"& $66$ \\",
        r"$47$ & $0$ & $",
        r"$5$ & $13$ & $-7$ and $-8$ & distinct \\",
        r"$j = -216$",
        r"\begin{tikzpicture}",
        Archive::open(&desk.path("certs")).unwrap().digest(),
    ] {
        assert!(fragment.contains(expected), "{expected}");
    }
    assert!(!fragment.contains(r"\documentclass") && !fragment.contains("Let $p \\geq 5$"));
    let counts = desk.run("report certs --format latex --only counts");
    assert!(counts.contains("$66$") && !counts.contains("collision"));
}

fn of_the_paper(flags: &str) -> String {
    let certs = concat!(env!("CARGO_MANIFEST_DIR"), "/certs");
    succeeds(Desk::new().command(&format!("report {flags}")).arg(certs))
}

#[test]
fn the_papers_results_are_stated_once_in_its_layout() {
    let fragment = of_the_paper("--format latex");
    for once in [
        "\\begin{necklacetheorem}\\label{thm:necklaces-classification}",
        "\\begin{necklacecorollary}\\label{thm:necklaces-theorem}",
        "exactly 8 collisions",
        r"$5$ & $7$ & $6$ & $4$ & $6$ ",
        r"$5$ & $11$ & $1$ & $2$ & $3$ & $-27 = -163$ \\",
        r"$7$ & $5$ & $0$ & $3$ & $4$ & $-8 = -163$ \\",
        r"$7$ & $7$ & $\mathbf{6}$ & & $12$ & $\mathbf{14}$ & $18$ & $20$ & $24$ & $30$ & $32$ & $38$ & $42$ & $44$ & $48$ \\",
        r"$5$ & $29$ & $0$ & $2$ & ",
        "For $p = 5$, the curve $y^{2} = x^{3} + x$ over $\\mathbb{F}_{7}$",
        "Each picture shows",
    ] {
        assert_eq!(fragment.matches(once).count(), 1, "{once}");
    }
    assert_eq!(fragment.matches(r"$\mathbf{").count(), 6);
    assert!(!fragment.contains("It meets no Heegner point"));

    // Alone, a part says all that it has.
    let alone = of_the_paper("--format latex --only theorem");
    assert!(
        alone.contains("exactly 3 collisions") && !alone.contains(r"\begin{necklacecorollary}")
    );
    let alone = of_the_paper("--format latex --only fibre-counts");
    assert!(alone.contains(r"$5$ & $7$ & $6$ & $4$ & $6$ \\"));
}

#[test]
fn the_classification_alone_gives_no_size_of_a_fibre() {
    let frozen = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/frozen/v2/json");
    let fragment = succeeds(Desk::new().command("report --format latex").arg(frozen));
    assert!(fragment.contains(r"$5$ & $17$ & $8$ & $4$ & $-12 = -163$ \\"));
    assert!(!fragment.contains("X_{j}") && !fragment.contains("by necklaces"));
}

#[test]
fn a_collision_can_be_searched_for_and_leads_to_its_fibre() {
    let page = of_the_paper("--format html");
    let theorem = between(&page, "<section id=\"classification\"", "</section>").next();
    for (id, equation) in [
        ("p5-l17-j8", "-12 = -163"),
        ("p23-l2-j0", "-27 = -163"),
        ("p13-l3-j0", "-67 = -163"),
    ] {
        assert!(
            theorem
                .unwrap()
                .contains(&format!("<a href=\"#{id}\">{equation}</a>")),
            "{id}"
        );
    }
    assert!(!theorem.unwrap().contains("#forms\">-"));
    let ids = BTreeSet::from_iter(between(&page, " id=\"", "\""));
    assert_eq!(ids, between(&page, "href=\"#", "\"").collect());
}

#[test]
fn pictures_show_the_orbits_and_the_frobenius_of_the_paper() {
    let desk = Desk::new();
    desk.prove("5", "certs");
    let page = desk.run("report certs --format html");
    let notes = |id: &str| -> String {
        let opening = format!("<section id=\"{id}\"");
        let section = between(&page, &opening, "</section>").next().unwrap();
        let notes: Vec<&str> = between(section, "middle\">", "<").collect();
        notes
            .join("|")
            .replace("Frobenius: ", "")
            .replace('\u{2212}', "-")
    };
    assert_eq!(
        notes("p5-l13-j5"),
        "mirror|-7|mirror|-8 = -163|mirror|-28 = -67"
    );
    assert_eq!(
        notes("p5-l7-j6"),
        "mirror|-7 = -163|(a) to (b)|(b) to (a)|-8|half-turn|-28|(a) mirror|(b) mirror|-43 = -67"
    );
    let above_0 = notes("p5-l11-j0");
    assert!(above_0.starts_with("mirror|-3|") && above_0.ends_with("|-3r = -67"));
    assert_eq!(above_0.matches(" to ").count(), 2, "{above_0}");
}

#[test]
fn a_theorem_with_no_collision_shows_one_pair() {
    let desk = Desk::new();
    desk.prove("13", "certs");
    let fragment = desk.run("report certs --format latex");
    assert!(fragment.contains("There is no other CM point") && !fragment.contains("except"));
    // Of the five CM points above 0 mod 5, these are the first two.
    assert!(fragment.contains("Comparing $-7$ and $-8$"));
    assert_eq!(fragment.matches(r"\begin{tikzpicture}").count(), 1);
    // One level alone leaves room for the picture of every fibre, beside that pair.
    let page = desk.run("report certs --format html");
    assert_eq!(
        page.matches("<svg").count(),
        page.matches("<h2>The fibre ").count() + 1
    );
}

#[test]
fn the_tables_count_the_heegner_points_as_the_paper_does() {
    let desk = Desk::new();
    desk.run("count --p 5 --q 13 --fibres --cert certs");
    let fragment = desk.run("report certs --format latex");
    assert!(fragment.contains(r"$5$ & $9$ & $14$ \\"));
    assert!(fragment.contains(r"$5$ & $13$ & $5$ & $4$ & $5$ \\"));
}

#[test]
fn a_fibre_is_shown_on_its_own_model() {
    let desk = Desk::new();
    desk.run("fibre --p 5 --l 13 --curve [1,4] --cert certs");
    desk.run("fibre --p 5 --l 2 --curve [0,0,1,0,0] --cert certs");
    desk.run("fibre --p 3 --q 49 --curve [1,z] --cert certs");
    let fragment = desk.run("report certs --format latex --only fibres");
    for expected in [
        "$y^{2} = x^{3} + x + 4$ & $5$ & $4$ & $-7$; $-8$ = $-163$; $-28$ = $-67$",
        "$y^{2} + y = x^{3}$",
        "$y^{2} = x^{3} + x + z$ with ",
        "kernel polynomial",
    ] {
        assert!(fragment.contains(expected), "{expected}");
    }
    assert_eq!(fragment.matches(r"\begin{tikzpicture}").count(), 3);
    let page = desk.run("report certs --format html");
    assert!(page.matches("<svg").count() == 3 && !page.contains(['\\', '$']));
}

#[test]
fn bounds_and_meetings_claim_only_what_is_proved() {
    let desk = Desk::new();
    desk.run("compute --p 3 [-3,6] --cert certs");
    desk.run("intersect --p 5 cm:-23 cm:-103 --cert certs");
    let bounds = desk.run("report certs --format latex --only rational-points");
    assert!(bounds.contains(r"exactly 1 point over $\mathbb{Q}$ above $j = -216$"));
    let meetings = desk.run("report certs --format latex --only meetings");
    assert!(meetings.contains("$-23$ and $-103$") && meetings.contains("are not certified"));
}

#[test]
fn the_classification_is_said_to_be_proved_twice_only_when_it_is() {
    for (folder, twice) in [("certs", true), ("tests/frozen/v2/json", false)] {
        let folder = format!("{}/{folder}", env!("CARGO_MANIFEST_DIR"));
        let flags = "report --format latex --only classification";
        let fragment = succeeds(Desk::new().command(flags).arg(folder));
        assert_eq!(fragment.contains("proved twice"), twice);
        assert_eq!(fragment.contains("families are proved once"), twice);
    }
}

#[test]
fn the_trusted_theorems_have_their_formulas_set() {
    let certs = format!("{}/certs", env!("CARGO_MANIFEST_DIR"));
    let flags = "report --format latex --only audit";
    let fragment = succeeds(Desk::new().command(flags).arg(certs));
    for formula in [
        r"\mathbb{Z}[1/p]",
        "$-163$",
        r"\times",
        r"\zeta_{p}",
        r"\Phi_{p}",
    ] {
        assert!(fragment.contains(formula), "{formula}");
    }
}

#[test]
fn a_title_stays_text() {
    let desk = Desk::new();
    desk.run("count --p 5 --q 7 --cert certs");
    let report = |format: &str| {
        let mut command = desk.command(&format!("report certs --standalone --format {format}"));
        succeeds(command.args(["--title", "</title><u>\\input{x} $&%"]))
    };
    assert!(report("html").contains("<h1>&lt;/title&gt;&lt;u&gt;\\input{x} $&amp;%</h1>"));
    assert!(!report("html").contains("<u>"));
    assert!(
        report("latex")
            .contains(r"\char92}input\texttt{\char123}x\texttt{\char125} \texttt{\char36}\&\%}")
    );
}

#[test]
fn there_is_no_report_without_acceptance() {
    let desk = Desk::new();
    desk.run("count --p 13 --q 47 --cert certs");
    desk.refuses("report certs --format latex --only theorem", 1, "--only");

    // The digests are brought up to date, so that only the audit can tell.
    use sha2::{Digest, Sha256};
    let mut manifest = String::new();
    for name in ["counts-p13.json", "statement.json"] {
        let text = String::from_utf8(desk.files("certs")[name].clone()).unwrap();
        let text = text.replace("\"count\": 66", "\"count\": 67");
        manifest += &format!("{:x}  {name}\n", Sha256::digest(&text));
        desk.write(&format!("certs/{name}"), text);
    }
    desk.write("certs/SHA256SUMS", manifest);
    for format in ["latex", "html"] {
        desk.refuses(
            &format!("report certs --format {format}"),
            1,
            "step `count`",
        );
        desk.refuses(&format!("report absent --format {format}"), 2, "absent");
    }
}
