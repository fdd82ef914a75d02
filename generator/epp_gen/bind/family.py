"""Which types may stand in for a type, and which elements for an element."""

from collections import defaultdict

from epp_gen.model import ANY_TYPE, ComplexType, Element, Model, is_anonymous


class Family:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._descendants: dict[str, list[ComplexType]] = defaultdict(list)
        for each in model.types.values():
            if isinstance(each, ComplexType) and each.name != ANY_TYPE:
                for ancestor in model.ancestry(each.base):
                    self._descendants[ancestor.name].append(each)
        self._members: dict[str, list[Element]] = defaultdict(list)
        for element in model.elements.values():
            head = element.head
            while head:
                self._members[head].append(element)
                head = model.elements[head].head

    def descendants(self, type_name: str) -> list[ComplexType]:
        return self._descendants.get(type_name, [])

    def stand_ins(self, type_name: str) -> list[ComplexType]:
        """The complex types that an `xsi:type` could name in place of this complex type."""
        if not isinstance(self._model.types[type_name], ComplexType):
            return []
        return [each for each in self.descendants(type_name) if not is_anonymous(each.name)]

    def is_polymorphic(self, type_name: str) -> bool:
        declared = self._model.types[type_name]
        return isinstance(declared, ComplexType) and bool(
            declared.abstract or self.stand_ins(type_name)
        )

    def substitutes(self, head: Element) -> list[Element]:
        """The elements that may occur where a global element is referred to."""
        members = [] if "substitution" in head.block else self._members.get(head.name, [])
        allowed = [head, *(member for member in members if not self._is_blocked(member, head))]
        return [element for element in allowed if not element.abstract]

    def _is_blocked(self, member: Element, head: Element) -> bool:
        blocked, used = set(head.block), set()
        for step in self._model.ancestry(member.type):
            if isinstance(step, ComplexType) and step.name != member.type:
                blocked.update(step.block)
            if step.name == head.type:
                break
            used.add(step.derivation if isinstance(step, ComplexType) else "restriction")
        return bool(blocked & used)

    def is_dispatched(self, element: Element) -> bool:
        """Whether a field holds the element's own class, and not just its content."""
        if not element.is_global:
            return False
        is_complex = isinstance(self._model.types[element.type], ComplexType)
        return is_complex or self.substitutes(element) != [element]
