"""The one exception family, and messages that can be translated after they are raised.

``core`` cannot call Qt, so it keeps a message's English template apart from its values.
``scripts/translations.py`` collects the first argument of every ``Message(...)`` and
``...Error(...)`` of this family, which must therefore be a string literal.
"""

from __future__ import annotations

from typing import Callable


class Message:
    """A ``str.format`` template and its values, which may be messages themselves.

    >>> str(Message("Latitude {value:g} is beyond a pole.", value=95.0))
    'Latitude 95 is beyond a pole.'
    """

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def render(self, translate: Callable[[str], str] = str) -> str:
        values = {
            name: value.render(translate) if isinstance(value, Message) else value
            for name, value in self.values.items()
        }
        return translate(self.template).format(**values)

    def __str__(self) -> str:
        return self.render()


class HaritaError(Message, ValueError):
    """Input that cannot be processed; the message says why."""
