"""The whole of `epp-gen extract`, except the printing."""

from dataclasses import dataclass
from pathlib import Path

from epp_gen.extract import file_names
from epp_gen.extract.saving import write_files
from epp_gen.extract.specification import read_specification
from epp_gen.faults import Fault, Faults, Place


@dataclass(frozen=True)
class Outcome:
    """What came out. `notes` say what was skipped; `faults` are schemas that cannot be built."""

    schemas: list[Path]
    examples: list[Path]
    written: set[Path]
    notes: list[Fault]
    faults: list[Fault]

    @property
    def summary(self) -> str:
        schemas, examples = len(self.schemas), len(self.examples)
        return (
            f"{schemas} schema{'' if schemas == 1 else 's'} and "
            f"{examples} example{'' if examples == 1 else 's'}"
        )


def extract(path: Path, into: Path, force: bool = False) -> Outcome:
    """Write what is usable. Raises Faults, having written nothing, if that cannot be done."""
    spec = read_specification(path)
    if not spec.schemas and not spec.examples:
        nothing = Fault(
            Place(spec.file),
            "found no schema and no usable example",
            "Give a specification in plain text, xml2rfc or Markdown that prints its XML in full.",
        )
        raise Faults([nothing, *spec.notes])

    schema_paths = file_names.schema_paths(spec, into)
    example_paths = file_names.example_paths(spec, schema_paths, into)
    files = {file: ex.text for file, ex in zip(example_paths, spec.examples, strict=True)}
    usable, faults = [], []
    for schema, target in zip(spec.schemas, schema_paths, strict=True):
        if not schema.defects:
            files[target] = schema.text
            usable.append(target)
            continue
        copy = file_names.unusable_path(target)
        files[copy] = schema.text
        hint = f"Correct {copy} and rename it to {target.name}."
        for line, cause in schema.defects:
            faults.append(Fault(Place(spec.file, line), f"the schema is unusable: {cause}", hint))
    written = write_files(files, force)
    return Outcome(usable, example_paths, written, sorted(spec.notes), faults)
