"""Asking the library, and what all results share."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, ClassVar, Generic, TypeVar

from . import _input
from ._errors import Certificate, NoSuchObject, PastLimit
from ._native import Answer

Data = dict[str, Any]
Watcher = Callable[[str, int, int | None], object]
K = TypeVar("K")
T = TypeVar("T")

_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


@contextmanager
def watch(callback: Watcher) -> Iterator[None]:
    """Call `callback(stage, done, total)` 20 times a second, while this thread computes.

    `total` is `None` if it is not known. If the callback raises, the computation stops with that
    exception: so a worker thread, which Ctrl-C does not reach, can be cancelled or timed out.
    """
    token = _watcher.set(callback)
    try:
        yield
    finally:
        _watcher.reset(token)


def ask(question: Data, *, cert: _input.Folder | None = None, threads: int | None = None) -> Answer:
    """Have the library answer a `Question` of src/question.rs, and prove that in `cert`."""
    if cert is not None:
        question = {"certify": {"question": question, "dir": _input.folder(cert)}}
    return Answer(json.dumps(question), _input.threads(threads), _watcher.get())


def read(
    answer: Answer, part: str = "json", *, kernels: bool = False, quotients: bool = False
) -> Any:
    """Parse an answer."""
    return json.loads(answer.show(part, kernels, quotients))


def certificate_of(answer: Answer) -> Certificate | None:
    """Read what is proved of an answer."""
    certificate: Certificate | None = read(answer, "certificate")
    return certificate


def proved(result: T, answer: Answer) -> T:
    """Give the result, unless its number was to be proved and the proof is only partial."""
    try:
        answer.require_complete_proof()
    except PastLimit as partial:
        partial._certificate, partial._result = certificate_of(answer), result
        raise
    return result


class Certified:
    """A plain number, dictionary or list that was asked with `cert`."""

    certificate: Certificate
    """What is proved of it, and what is not."""


class CertifiedInt(Certified, int):
    """An `int` with a `certificate`."""


class CertifiedDict(Certified, dict[K, T]):
    """A `dict` with a `certificate`."""


class CertifiedList(Certified, list[T]):
    """A `list` with a `certificate`."""


C = TypeVar("C", bound=Certified)


def certified(value: C, answer: Answer) -> C:
    """Attach the certificate of an answer that has one."""
    value.certificate = read(answer, "certificate")
    return proved(value, answer)


class cached(Generic[T]):
    """`functools.cached_property` without the lock that all instances share before Python 3.12.

    That lock would make threads take turns, and could be held at a fork.
    """

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, instance: object, owner: object = None) -> T:
        if instance is None:
            return self  # type: ignore[return-value]
        value: T = vars(instance).setdefault(self._compute.__name__, self._compute(instance))
        return value


class Result(_input.Passed):
    """An answer of the library, which is written out only when it is looked at."""

    # What a pickle holds beside the certificate. Only `show` makes an unpickled result ask again.
    _saved: ClassVar[tuple[str, ...]] = ("_question", "data")

    def __init__(self, question: Data, answer: Answer | None = None, **known: Any) -> None:
        self._question = question
        vars(self).update(known if answer is None else {"_answer": answer, **known})

    @cached
    def _answer(self) -> Answer:
        return ask(self._question)

    @cached
    def data(self) -> Data:
        """The answer as the command prints it with `--json`."""
        data: Data = read(self._answer)
        return data

    @property
    def p(self) -> int:
        """The level."""
        return int(self.data["p"])

    @cached
    def certificate(self) -> Certificate | None:
        """What is proved of this answer and what is not, if it was asked with `cert`."""
        # To ask again would give an answer with no certificate.
        answer: Answer | None = vars(self).get("_answer")
        return None if answer is None else certificate_of(answer)

    def show(self, format: str = "text") -> str:
        """Write the answer as the command does.

        The formats are `text`, `full`, `json`, `gp`, `sage`, `svg` and `latex`, as far as the
        command has them.
        """
        return self._answer.show(str(format), False, False)

    def __str__(self) -> str:
        return self.show()

    def __getstate__(self) -> Data:
        return {name: getattr(self, name) for name in (*self._saved, "certificate")}


class Drawn(Result):
    """A result over a finite field, which draws itself in a notebook."""

    @property
    def l(self) -> int:
        """The characteristic."""
        return int(self.data["l"])

    @property
    def gamma(self) -> tuple[int, int]:
        """The trace and the norm of the generator of F_{p^2} that orders the pearls."""
        trace, norm = self.data["gamma"]
        return trace, norm

    def _origin(self) -> _input.Origin:
        raise ValueError(
            f"{self!r} lies over a finite field, and a point over a number field is needed here"
        )

    def _repr_svg_(self) -> str | None:
        try:
            return self.show("svg")
        except NoSuchObject:
            return None


def counted(number: int, noun: str) -> str:
    """Write `1 point` or `2 points`."""
    return f"{number} {noun}{'s' * (number != 1)}"
