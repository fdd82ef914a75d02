"""A set at each limit loads, and one just past it gets a fault."""

from epp_gen.load import limits


def elements(count):
    return "".join(f'<element name="e{n}"/>' for n in range(count))


def test_files(folder):
    for number in range(limits.MAX_FILES + 1):
        folder.write(f"{number}.xsd", "")
    assert "more than 2,000 schema files" in folder.fault()


def test_bytes(folder):
    folder.write("a.xsd", folder.schema().ljust(limits.MAX_FILE_BYTES))
    assert folder.own()
    folder.write("a.xsd", folder.schema().ljust(limits.MAX_FILE_BYTES + 1))
    assert "larger than 4 MiB" in folder.fault()


def test_elements(folder):
    folder.add("a.xsd", elements(limits.MAX_ELEMENTS))
    assert "more than 50,000 elements" in folder.fault()


def test_nesting(folder):
    def nested(depth):
        inner = "<sequence>" * (depth - 2) + "</sequence>" * (depth - 2)
        folder.add("a.xsd", f'<complexType name="t">{inner}</complexType>')

    nested(limits.MAX_NESTING)
    assert folder.own()
    nested(limits.MAX_NESTING + 1)
    assert "nested more than 64 deep" in folder.fault()


def test_includes(folder):
    folder.add("0.xsd")
    for n in range(1, limits.MAX_INCLUDE_DEPTH + 1):
        folder.add(f"{n}.xsd", f'<include schemaLocation="{n - 1}.xsd"/><element name="e{n}"/>')
    assert len(folder.own(f"{limits.MAX_INCLUDE_DEPTH}.xsd")) == limits.MAX_INCLUDE_DEPTH
    assert "more than 32 files deep" in folder.fault()


def test_chains(folder):
    def chain(length):
        bases = ["token", *(f"t:t{n}" for n in range(length - 1))]
        step = '<simpleType name="t{}"><restriction base="{}"/></simpleType>'
        folder.add("a.xsd", "".join(step.format(*pair) for pair in enumerate(bases)))

    chain(limits.MAX_CHAIN)
    assert folder.own()
    chain(limits.MAX_CHAIN + 1)
    assert "'t64' is built on types and groups more than 64 deep" in folder.fault()


def test_groups_that_double(folder):
    group = '<group name="g{}"><sequence>{}</sequence></group>'
    doubling = (group.format(n + 1, f'<group ref="t:g{n}"/>' * 2) for n in range(8))
    folder.add("a.xsd", group.format(0, elements(1)) + "".join(doubling))
    assert "'g7' has more than 500 parts" in folder.fault()


def test_total_expansion(folder):
    group = f'<group name="g"><sequence>{elements(400)}</sequence></group>'
    users = (f'<complexType name="t{n}"><group ref="t:g"/></complexType>' for n in range(1_250))
    folder.add("a.xsd", group + "".join(users))
    assert "more than 500,000 parts in all" in folder.fault()
