"""The statement that some certificates would prove, if they were true. Nothing is checked."""

from typing import Any

Json = Any

FAMILIES = [
    {"l": 2, "points": ["-3", "-12"]},
    {"l": 2, "points": ["-4", "-16"]},
    {"l": 2, "points": ["-7", "-28"]},
    {"l": 3, "points": ["-3", "-27"]},
]

ROW_KEYS = {
    "counts": ("q", "count"),
    "comparisons": ("l", "points", "equal"),
    "necklaces": ("j", "gamma", "d"),
    "fibres": ("modulus", "j", "curve"),
    "rational_points": ("field", "j", "least", "most", "by_cm"),
    "meetings": ("points", "primes"),
}


def pick(record: Json, *keys: str) -> Json:
    return {key: record[key] for key in keys}


def rows(kind: str, p: int, record: Json) -> list[tuple[str, Json]]:
    """The rows that one record gives, each with the name of its list."""
    if kind == "injectivity":
        met = [pair["points"] for pair in record["pairs"] if pair["collision"]]
        place = {"p": p, **pick(record, "l", "j")}
        return [
            ("ramified_collisions" if "-3r" in points else "collisions", place | {"points": points})
            for points in met
        ]
    row = {"p": p, **pick(record, *ROW_KEYS[kind])}
    if kind == "counts":
        place = {"p": p, "q": record["q"]}
        fibres = [("fibre_counts", place | {"j": j, "count": n}) for j, n in record["fibres"]]
        return [(kind, row), *fibres]
    if kind == "fibres":
        groups: dict[int, list[str]] = {}
        for entry in record["cm"]:
            groups.setdefault(entry["point"], []).append(entry["name"])
        row["q"] = record["l"] ** max(len(record["modulus"]) - 1, 0)
        row |= {"points": len(record["points"]), "cm": list(groups.values())}
    if kind == "rational_points" and not row["by_cm"]:
        del row["by_cm"]
    return [(kind, row)]


def statement_of(files: dict[str, Json]) -> Json:
    statement: Json = {}
    certificates = [(name, file) for name, file in files.items() if isinstance(file, dict)]
    for name, file in sorted(certificates, key=lambda item: item[1].get("p", 0)):
        kind = name.removesuffix(".json").partition("-")[0]
        if kind == "classification":
            sporadic = [pick(witness, "p", "l", "points") for witness in file["witnesses"]]
            statement[kind] = {"families": FAMILIES, "sporadic": sporadic}
        claim = statement
        if kind == "injectivity":
            empty: Json = {"primes": [], "collisions": [], "ramified_collisions": []}
            claim = statement.setdefault(kind, empty)
            claim["primes"].append(file["p"])
        for record in file.get("records", []):
            for key, row in rows(kind, file["p"], record):
                claim.setdefault(key, []).append(row)
    return statement


def needs_curves(statement: Json) -> bool:
    by_cm = any(row.get("by_cm") for row in statement.get("rational_points", []))
    return by_cm or any(key in statement for key in ("injectivity", "comparisons", "fibres"))
