"""The kinds of question that are known to be slow. docs/performance.md says why each is.

Each kind is drawn a little wider than what was measured, because times vary between runs.
"""

from questions import Question


def number(question: Question, flag: str) -> int:
    """The value of a flag, such as 13 or 11^3. It is 0 if the question has no such flag."""
    if flag not in question.arguments:
        return 0
    base, _, exponent = question.arguments[question.arguments.index(flag) + 1].partition("^")
    return int(int(base) ** int(exponent or 1))


def may_pass_a_minute(question: Question) -> bool:
    command, *words = question.arguments
    p = number(question, "--p")
    if command == "prove":
        return p >= 300
    if command == "compute":
        # The scripts of --format include the kernels.
        is_long = any(flag in words for flag in ("--kernels", "--quotients", "--format"))
        return is_long and p >= (50 if "--field" in words else 130)
    return False


def may_be_slow_though_small(question: Question) -> bool:
    command, *words = question.arguments
    if command == "count":
        return number(question, "--q") >= 5 * 10**8
    if command == "reduce":
        return any(word.startswith("cm:") for word in words) and number(question, "--l") >= 10**6
    if command == "points":
        return "--json" in words and number(question, "--q") >= 100
    if command == "compute":
        return "--quotients" in words and "--field" in words and number(question, "--p") >= 37
    return False
