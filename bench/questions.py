"""Draws the questions of the sweep. Sizes are uniform in their logarithms, up to each limit."""

import math
from dataclasses import dataclass
from random import Random

CM_INVARIANTS = {
    3: 0,
    4: 1728,
    7: -3375,
    8: 8000,
    11: -32768,
    12: 54000,
    16: 287496,
    19: -884736,
    27: -12288000,
    28: 16581375,
    43: -884736000,
    67: -147197952000,
    163: -262537412640768000,
}
# By degree: totally real, totally complex and mixed fields, many of them full of CM.
FIELDS = {
    2: ["a^2-2", "a^2-a-1", "a^2-3", "a^2+1", "a^2-a+1", "a^2-a+2", "a^2-a+3", "a^2-a+148"],
    3: ["a^3-2", "a^3-3*a-1", "a^3-a^2+1", "a^3-a^2-2*a+1"],
    4: ["a^4+1", "a^4-4*a^2+2", "a^4-a^3+a^2-a+1", "a^4-a^2+1", "a^4-2"],
    5: ["a^5-a^4-4*a^3+3*a^2+3*a-1", "a^5-a-1"],
    6: ["a^6-6*a^4+9*a^2-3", "a^6-a^3+1", "a^6+3", "a^6-a^5-7*a^4+2*a^3+7*a^2-2*a-1", "a^6-2"],
    8: ["a^8+1", "a^8-8*a^6+20*a^4-16*a^2+2"],
    12: ["a^12-a^6+1", "a^12-a-1"],
}

# For these levels X is a line, and this is j at its point t.
J_MAPS = {
    3: "t^3",
    5: "125*(t+1)*(2*t+1)^3*(2*t^2-3*t+3)^3/(t^2+t-1)^5",
    7: "64*t^3*(t^2+7)^3*(t^2-7*t+14)^3*(5*t^2-14*t-7)^3/(t^3-7*t^2+7*t+7)^7",
}


@dataclass
class Question:
    arguments: list[str]
    is_small: bool
    table: str = ""


def is_prime(n: int) -> bool:
    return n > 1 and all(n % d for d in range(2, math.isqrt(n) + 1))


def size(source: Random, least: int, most: int) -> int:
    return round(math.exp(source.uniform(math.log(least), math.log(most))))


def prime(source: Random, least: int, most: int, other_than: int = 0) -> int:
    while not is_prime(n := size(source, least, most)) or n == other_than:
        pass
    return n


def characteristic(source: Random, p: int, most: int = 2**31 - 1) -> int:
    """Half are below 20, where curves are often supersingular and have many points."""
    return prime(source, 2, source.choice([19, most]), p)


def finite_field(source: Random, p: int, most: int = 2**31 - 1) -> tuple[int, int]:
    l = characteristic(source, p, most)
    return l, size(source, 1, int(math.log(most, l)))


def is_inert(p: int, abs_d: int) -> bool:
    return abs_d % 4 in (0, 3) and pow(-abs_d, p // 2, p) == p - 1


def discriminant(source: Random, p: int, most: int) -> int:
    while not is_inert(p, abs_d := size(source, 3, most)):
        pass
    return abs_d


def class_number(abs_d: int) -> int:
    forms = 0
    for a in range(1, math.isqrt(abs_d // 3) + 1):
        for b in range(-a + 1, a + 1):
            c, rest = divmod(b * b + abs_d, 4 * a)
            forms += rest == 0 and (a, 0) <= (c, b) and math.gcd(a, b, c) == 1
    return forms


def without_cm(p: int, n: int, element: str) -> str:
    """A curve that has a point if X is a line, and otherwise nearly never."""
    if p in J_MAPS:
        return "j:" + J_MAPS[p].replace("t", f"({n % 300}+{n % 97}*({element}))")
    return f"[1,0,1,{n},{element}]"


def curve(source: Random, p: int, degree: int) -> str:
    """Most curves have no point and are settled at once, so those with CM are preferred."""
    element = f"{source.randint(1, 9)}" + f"+{source.randint(0, 3)}*a" * (degree > 1)
    tall = source.getrandbits(size(source, 8, min(4096, 2**22 // (degree * p * p)))) + 1
    heegner = [j for abs_d, j in CM_INVARIANTS.items() if is_inert(p, abs_d)]
    return source.choice(
        [
            f"[0,{element}]",
            f"[{element},0]",
            source.choice([f"[0,{tall}]", f"[{tall},0]", f"j:{tall}"]),
            f"j:{source.choice(heegner or [0])}",
            f"j:{source.choice(list(CM_INVARIANTS.values()))}",
            without_cm(p, size(source, 1, 10**9), element),
            source.choice(["[0,-1,1,-10,-20]", "[1,0,1,4,-6]", "[0,-1,1,-10158,804091]"]),
        ]
    )


def number_field(source: Random) -> tuple[list[str], int]:
    degree = source.choice([1, 1, 1, 2, 2, *FIELDS])
    return (["--field", source.choice(FIELDS[degree])] if degree > 1 else []), degree


def rarely(source: Random, *flags: str) -> list[str]:
    """One of the flags, for a tenth of the questions."""
    return source.choice(flags).split() if source.random() < 0.1 else []


def question(source: Random, words: str, p: int, is_small: bool, more: list[str]) -> Question:
    """A tenth of the questions ask for a long form, and a twentieth for a certificate."""
    arguments = [*words.split(), "--p", str(p), *more]
    if arguments[0] in ("fibre", "reduce", "compute"):
        arguments += rarely(source, "--json", "--full", "--format gp", "--format sage")
    else:
        arguments += rarely(source, "--json")
    if source.random() < 0.05 and arguments[0] != "zeta":
        return Question([*arguments, "--cert", "proof"], False)
    return Question(arguments, is_small and p <= 50)


def fibre(source: Random) -> Question:
    p = prime(source, 3, 211)
    l, n = finite_field(source, p)
    other = f"{source.randrange(l)}" + "+z" * (n > 1)
    j = source.choice([0, 1728, source.choice(list(CM_INVARIANTS.values())), other, other])
    given = source.choice([f"--j {j}"] * 4 + [f"--curve [1,0,1,{other},1]"])
    more = rarely(source, "--svg picture.svg") + rarely(source, "--all")
    return question(source, f"fibre --q {l}^{n} {given}", p, n <= 6, more)


def points(source: Random) -> Question:
    p = prime(source, 3, 211)
    if source.random() < 0.3:
        return question(source, f"points --l 2..{size(source, 10, 10**4)}", p, True, [])
    l, n = finite_field(source, p, 2**17)
    return question(source, f"points --q {l}^{n}", p, n <= 6, [])


def divisors(source: Random, command: str, number: int) -> Question:
    p = prime(source, 3, 211)
    bounds = [200, 200, 10**5, 10**5, 3 * 10**6]
    sizes = [discriminant(source, p, source.choice(bounds)) for _ in range(number)]
    words = f"{command} --l {characteristic(source, p)}"
    is_small = all(class_number(abs_d) <= 50 for abs_d in sizes)
    return question(source, words, p, is_small, [f"cm:-{abs_d}" for abs_d in sizes])


def reduce(source: Random) -> Question:
    if source.random() < 0.7:
        return divisors(source, "reduce", 1)
    p = prime(source, 3, 199)
    field, degree = number_field(source)
    words = f"reduce --l {characteristic(source, p)} --necklace 1"
    return question(source, words, p, degree <= 6, [*field, curve(source, p, degree)])


def compare(source: Random) -> Question:
    if source.random() < 0.7:
        return divisors(source, "compare", 2)
    p = prime(source, 3, 199)
    words = f"compare --l {characteristic(source, p)} --necklace 1,1"
    return question(source, words, p, True, [curve(source, p, 1), curve(source, p, 1)])


def compute(source: Random) -> Question:
    p = prime(source, 3, 199)
    field, degree = number_field(source)
    more = [*field, curve(source, p, degree), *rarely(source, "--quotients", "--kernels")]
    return question(source, "compute", p, degree <= 6, more)


def scan(source: Random) -> Question:
    p = prime(source, 3, 199)
    field, degree = number_field(source)
    asked = question(source, "scan", p, degree <= 6, [*field, "-"])
    rows = [f"[1,0,1,{size(source, 1, 10**9)},{n}]" for n in range(size(source, 1, 1000))]
    asked.table = "\n".join([*rows, curve(source, p, degree)])
    return asked


def intersect(source: Random) -> Question:
    p = prime(source, 3, 211)
    if source.random() < 0.2:
        most = size(source, 10, 2000)
        return question(source, f"intersect --discriminants 3..{most}", p, True, [])
    sizes = [discriminant(source, p, 10**8) for _ in range(2)]
    is_small = all(abs_d < 10**5 and class_number(abs_d) <= 50 for abs_d in sizes)
    return question(source, "intersect", p, is_small, [f"cm:-{abs_d}" for abs_d in sizes])


def count(source: Random) -> Question:
    p = prime(source, 3, source.choice([50, 10**6]))
    with_fibres = source.random() < 0.3
    l, n = finite_field(source, p, 2**17 if with_fibres else 10**10)
    return question(source, f"count --q {l}^{n}", p, n <= 6, ["--fibres"] * with_fibres)


def zeta(source: Random) -> Question:
    p = prime(source, 3, 79)
    return question(source, f"zeta --l {prime(source, 2, 2000, p)}", p, True, [])


def prove(source: Random) -> Question:
    return Question(["prove", "--p", str(prime(source, 5, 512)), "--out", "proof"], False)


def draw(source: Random) -> Question:
    kinds = [fibre, reduce, compute, compare, points, scan, intersect, count, zeta, prove]
    (kind,) = source.choices(kinds, weights=[20, 20, 25, 8, 6, 5, 6, 6, 3, 1])
    return kind(source)
