"""Puts a content model in its simplest form, so that equal models get equal bindings."""

from epp_gen.model import Group, Particle

NO_CHILDREN = Particle(Group("sequence", ()))
"""Unlike a type with no content at all, it allows white space."""
_IMPOSSIBLE = Particle(Group("choice", ()))


def simplify(particle: Particle) -> Particle | None:
    """`None` is a model that matches only the absence of children."""
    if particle.most == 0:
        return None
    group = particle.term
    if not isinstance(group, Group):
        return particle
    least = particle.least
    parts: list[Particle] = []
    for original in group.particles:
        part = simplify(original)
        if part is None:
            # XSD drops a particle that may not occur, while an empty group is a way to be empty.
            least = 0 if group.kind == "choice" and original.most != 0 else least
        elif isinstance(part.term, Group) and part.term.kind == group.kind and _is_once(part):
            parts += part.term.particles
        else:
            parts.append(part)
    if not parts:
        return _IMPOSSIBLE if group.kind == "choice" and least and not group.particles else None
    if len(parts) == 1:
        only = parts[0]
        if (least, particle.most) == (1, 1):
            return only
        if only.least <= 1:  # Otherwise the counts would have gaps, as in (a{2})?.
            most = only.most and particle.most and only.most * particle.most
            return Particle(only.term, least * only.least, most)
    return Particle(Group(group.kind, tuple(parts)), least, particle.most)


def _is_once(particle: Particle) -> bool:
    return (particle.least, particle.most) == (1, 1)
