"""Which elements hold secrets, and which fields a `repr` must therefore hide."""

from collections import defaultdict

from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.conventions import SECRET_NAMES, SECRET_TYPES
from epp_gen.model import ComplexType, Element, Model, local_name


class Secrets:
    def __init__(self, model: Model) -> None:
        types = [each for each in model.types.values() if isinstance(each, ComplexType)]
        leaves = [leaf for each in types for leaf in each.leaves() if isinstance(leaf, Element)]
        self._users: dict[str, list[Element]] = defaultdict(list)
        for element in (*model.elements.values(), *leaves):
            self._users[element.type].append(element)
        self.tags = {
            element.name
            for users in self._users.values()
            for element in users
            if local_name(element.name) in SECRET_NAMES or element.type in SECRET_TYPES
        }
        self._attributes: set[tuple[str, str]] = set()

    def mark(self, cls: Class, field: Field | None) -> None:
        """Marks a child element, or else every element of the class."""
        if field and field.attribute:
            self._attributes.add((cls.type.name, field.name))
        if field and field.slots and (tags := self._tags_in(field)):
            self.tags.update(tags)
        elif cls.holds_type:
            self.tags.update(element.name for element in self._users[cls.type.name])
        elif cls.element:
            self.tags.add(cls.element.name)

    def hides(self, cls: Class, field: Field) -> bool:
        if field.attribute:
            return (cls.type.name, field.name) in self._attributes
        if field.role == "element" and any(tag in self.tags for tag in self._tags_in(field)):
            return True
        # A type that only secret elements have is secret wherever it is printed.
        users = self._users[cls.type.name] if cls.holds_type else [cls.element]
        inner = cls.type.name in SECRET_TYPES
        return inner or (bool(users) and all(e and e.name in self.tags for e in users))

    @staticmethod
    def _tags_in(field: Field) -> list[str]:
        return [slot.term.name for slot in field.slots if isinstance(slot.term, Element)]
