"""The types of every file, as docs/format.md gives them under "Encodings"."""

import re
from dataclasses import dataclass, field

CERTIFICATES = """
classification = {format: string, version: u32, witnesses: [Witness]}
curves = {format: string, version: u32, curves: [Curve], differences: [Difference]}
injectivity = {format: string, version: u32, p: u32, records: [Fibre]}
counts = {format: string, version: u32, p: u32, records: [Count]}
comparisons = {format: string, version: u32, p: u32, records: [Comparison]}
necklaces = {format: string, version: u32, p: u32, records: [Necklace]}
fibres = {format: string, version: u32, p: u32, records: [CurveFibre]}
rational_points = {format: string, version: u32, p: u32, records: [Bounds]}
meetings = {format: string, version: u32, p: u32, records: [Meeting]}
endomorphisms = {format: string, version: u32, witnesses: [CmWitness]}
rational_points_3 = {format: string, version: u32, p: u32, records: [Bounds3]}
header = {format: string, version: u32}

Fl2 = (u32, u32)
Matrix = ((u32, u32), (u32, u32))
Quadratic = (Rational, Rational)
Vector = (i16, i16, i16)
Witness = {p: u32, l: u32, points: (Name, Name), form: (i16, i16, i16, i16, i16, i16),
  roots: (Vector, Vector)}
Curve = {d: i32, j: Integer, model: (Integer, Integer), endomorphisms: [Endomorphism]}
Endomorphism = {degree: u32, alpha: Quadratic, kernel: [Quadratic]}
Difference = {d: (i32, i32), factors: [(u32, u32)]}
Torsion = {modulus: [u32], twist: [u32], points: [([u32], [u32])]}
Fibre = {l: u32, j: u32, model: (u32, u32), trace: i32, gamma: (u32, u32), xi: u32,
  theta: (u32, u32), torsion: Torsion, embedding: [u32], pearls: [[Fl2]],
  points: [Point], pairs: [Pair]}
Point = {name: Name, sqrt_d: Fl2, isomorphism: Fl2, degree: u32, matrix: Matrix,
  turn: Matrix, necklace: [u32]}
Pair = {points: (Name, Name), collision: Collision?}
Collision = {automorphism: Fl2, permutation: [u32]}
Count = {q: u32, count: u64, fibres: [(u32, u32)], traces: [[i32]], scalars: [Scalar]}
Scalar = {j: u32, index: u32, scalar: bool, torsion: Torsion}
Comparison = {l: u32, points: (Name, Name), j: (u32, u32), equal: bool, fibre: Fibre?}
Necklace = {j: Rational, gamma: (u32, u32), d: Integer, polynomial: [Rational],
  turn: [Quadratic], q: u32, trace: i32, sqrt_d: u32}
CurveFibre = {l: u32, modulus: [u32], j: [u32], curve: ([u32], [u32], [u32], [u32], [u32]),
  gamma: (u32, u32), isogeny_modulus: [u32], generator: [u32], torsion: Torsion,
  embedding: [u32], pearls: [[[u32]]], automorphisms: [Map], points: [Threading],
  cm: [CmReduction]}
Map = {scale: [u32], shift: [u32]}
Threading = {turn: Matrix, necklace: [u32]}
CmReduction = {name: Name, point: u32, combination: [i16]?, frobenius: Map?, isogeny: Isogeny?}
Isogeny = {sqrt_d: [u32], scale: [u32], matrix: Matrix}
Bounds = {field: [Integer], j: [Rational], least: u32, most: u32, by_cm: bool,
  irreducible: Factors?, upper: Upper?, lower: Lower?, multiplier: Integer?}
Bounds3 = {field: [Integer], j: [Rational], least: u32, most: u32, by_cm: bool,
  irreducible: Factors?, upper: Upper, lower: Lower?}
Factors = {q: u32, exponent: u32, factors: [[Integer]]}
Upper = {q: u32, root: u32, traces: [i32], scalars: [Scalar]}
Lower = {model: ([Integer], [Integer]), gamma: (u32, u32), q: u32, root: u32,
  torsion: Torsion, function: [Term], values: [[Integer]]}
Term = {coefficient: i32, exponents: (u32, u32, u32)}
Meeting = {points: (Name, Name), primes: [u32]}
CmWitness = {field: [Integer], j: [Rational], d: i32, irreducible: Factors?,
  model: ([Integer], [Integer]), trace: u32, degree: u32, kernel: [([Integer], [Integer])]}
"""

# A key that ends in a question mark may be left out.
STATEMENT = """
statement = {classification?: Table, injectivity?: Injectivity, counts?: [CountRow],
  fibre_counts?: [FibreCountRow], comparisons?: [ComparisonRow], necklaces?: [NecklaceRow],
  classification_by_necklaces?: Table, fibres?: [FibreRow], rational_points?: [BoundsRow],
  meetings?: [MeetingRow], point_lists?: [CountRow], endomorphisms?: [CmRow],
  named_curves?: [CurveRow]}
Table = {families: [{l: u32, points: (Name, Name)}],
  sporadic: [{p: u32, l: u32, points: (Name, Name)}]}
Injectivity = {primes: [u32], all_primes?: bool, collisions: [CollisionRow],
  ramified_collisions?: [CollisionRow]}
CollisionRow = {p: u32, l: u32, j: u32, points: (Name, Name)}
CountRow = {p: u32, q: u32, count: u64}
FibreCountRow = {p: u32, q: u32, j: u32, count: u64}
ComparisonRow = {p: u32, l: u32, points: (Name, Name), equal: bool}
NecklaceRow = {p: u32, j: Rational, gamma: (u32, u32), d: Integer}
FibreRow = {p: u32, q: u32, modulus: [u32], j: [u32], curve: ([u32], [u32], [u32], [u32], [u32]),
  points: u32, cm: [[Name]]}
BoundsRow = {p: u32, field: [Integer], j: [Rational], least: u32, most: u32, by_cm?: bool}
MeetingRow = {p: u32, points: (Name, Name), primes: [u32]}
CmRow = {field: [Integer], j: [Rational], d: i32}
CurveRow = {field: [Integer], label?: Label, model: (Number, Number, Number, Number, Number),
  j: [Rational]}
Number = [Rational]
"""


@dataclass
class Type:
    """A `list`, `tuple`, `option` or `object` with its parts, or else just the name of a type."""

    kind: str
    parts: list["Type"] = field(default_factory=list)
    keys: list[str] = field(default_factory=list)
    optional_keys: set[str] = field(default_factory=set)


def parse_type(tokens: list[str]) -> Type:
    """Take one type off the front of the tokens."""
    token = tokens.pop(0)
    result = Type({"[": "list", "(": "tuple", "{": "object"}.get(token, token))
    if result.kind != token:
        while tokens[0] not in "])}":
            if result.kind == "object":
                key = tokens.pop(0)
                result.keys.append(key)
                if tokens[0] == "?":
                    tokens.pop(0)
                    result.optional_keys.add(key)
            result.parts.append(parse_type(tokens))
        tokens.pop(0)
    if tokens and tokens[0] == "?":
        tokens.pop(0)
        return Type("option", [result])
    return result


def parse_definitions(text: str) -> dict[str, Type]:
    """Read lines `name = type`. Commas, colons and equals signs are only there for the eye."""
    tokens = re.findall(r"\w+|[][(){}?]", text)
    definitions = {}
    while tokens:
        name = tokens.pop(0)
        definitions[name] = parse_type(tokens)
    return definitions


TYPES = parse_definitions(CERTIFICATES + STATEMENT)
