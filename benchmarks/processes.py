"""What needs a process of its own: starting up, building, and memory."""

import sys
from collections.abc import Callable, Iterator
from functools import partial

from benchmarks.results import Ratio, faster, no_larger, within
from benchmarks.timing import Cost, race, race_processes, run
from benchmarks.workspace import HEADLINE, SCHEMAS, Workspace

_OURS = "from {package} import parse"
_XSDATA = """
from xsdata.formats.dataclass.context import XmlContext
from xsdata.formats.dataclass.parsers import XmlParser
from xsdata.formats.dataclass.parsers.handlers import LxmlEventHandler
from with_xsdata import Epp
parser = XmlParser(context=XmlContext(), handler=LxmlEventHandler)
parse = lambda data: parser.from_bytes(data, Epp)
"""
_FIRST_PARSE = f"\ndata = open({str(HEADLINE)!r}, 'rb').read()\nparse(data)\n"
_MEMORY = """
import ctypes, gc, re
def memory(kind):
    return 1024 * int(re.search(kind + r":\\s+(\\d+)", open("/proc/self/status").read())[1])
ctypes.CDLL(None).malloc_trim(0)  # Otherwise spare memory would hide the first megabytes.
open("/proc/self/clear_refs", "w").write("5")  # Resets the peak.
before = memory("VmRSS")
"""
_HOLD = """
held = [parse(data) for _ in range(10_000)]
gc.collect()
print(memory("VmRSS") - before, sum(type(o).__name__ == "_Element" for o in gc.get_objects()))
"""
_PEAK = "parse(data)\nprint(memory('VmHWM') - before)"


def _python(workspace: Workspace, code: str) -> Cost:
    return run([sys.executable, "-c", code], workspace.folder)


def starting(workspace: Workspace) -> Iterator[Ratio]:
    workspace.build(workspace.with_catalog(), "with_catalog")
    programs = {
        "9": _OURS.format(package="ours"),
        "catalog": _OURS.format(package="with_catalog"),
        "xsdata": _XSDATA,
    }
    runs = {
        name: partial(_python, workspace, code + _FIRST_PARSE) for name, code in programs.items()
    }
    seconds = {name: cost.seconds for name, cost in race_processes(runs, 15).items()}
    work = "import and first parse, new process"
    yield faster(work, "xsdata", seconds["9"], seconds["xsdata"])
    yield within("the same with the whole catalog", "9 schemas", seconds["catalog"], seconds["9"])


def building(workspace: Workspace) -> Iterator[Ratio]:
    runs: dict[str, Callable[[], Cost]] = {
        "cold": partial(workspace.build, SCHEMAS, "again"),
        "unchanged": partial(workspace.build, SCHEMAS, "again", cold=False),
        "xsdata": workspace.generate_with_xsdata,
        "tenfold": partial(workspace.build, workspace.schemas(90), "ours90"),
    }
    costs = race_processes(runs, 11)
    cold, tenfold = costs["cold"], costs["tenfold"]
    yield within("`build`, cold", "`xsdata generate`", cold.seconds, costs["xsdata"].seconds)
    unchanged = costs["unchanged"].seconds
    yield within("`build`, nothing changed", "a cold build", unchanged, cold.seconds)
    yield within("`build`, 90 schemas", "9 schemas", tenfold.seconds, cold.seconds)
    yield no_larger("`build`, 90 schemas", "9 schemas", tenfold.peak_bytes, cold.peak_bytes)


def growing(workspace: Workspace) -> Iterator[Ratio]:
    epp = workspace.load("ours")
    frames = {
        count: epp.serialize(epp.domain.check(f"n{n}.example" for n in range(count)))
        for count in (1_000, 10_000, 8_000, 80_000)
    }
    taken = race({str(n): partial(epp.parse, frames[n]) for n in (1_000, 10_000)})
    yield within("`parse`, a check of 10,000 names", "1,000", taken["10000"], taken["1000"])
    unlimited = partial(epp.validate, limits=epp.Limits(max_problems=10**6))
    faulty = {
        n: frames[n].replace(b"<domain:name>", b'<domain:name a="">') for n in (1_000, 10_000)
    }
    taken = race({str(n): partial(unlimited, data) for n, data in faulty.items()}, 7)
    work = "`validate`, 10,000 faulty names, all listed"
    yield within(work, "1,000", taken["10000"], taken["1000"])
    peaks = {}
    for count in (8_000, 80_000):  # Smaller frames vanish in the memory that a process has spare.
        file = workspace.folder / "check.xml"
        file.write_bytes(frames[count])
        load = f"data = open({str(file)!r}, 'rb').read()"
        code = _OURS.format(package="ours") + _FIRST_PARSE + load + _MEMORY + _PEAK
        peaks[count] = int(_python(workspace, code).output)
    yield no_larger("`parse`, a check of 80,000 names", "8,000", peaks[80_000], peaks[8_000])


def holding(workspace: Workspace) -> Iterator[Ratio]:
    ours, theirs = (
        [
            int(word)
            for word in _python(workspace, code + _FIRST_PARSE + _MEMORY + _HOLD).output.split()
        ]
        for code in (_OURS.format(package="ours"), _XSDATA)
    )
    work = f"10,000 parsed frames held, with {ours[1]} lxml elements alive"
    yield no_larger(work, "xsdata", ours[0], theirs[0])
