"""The stages of a build, in order."""

from collections.abc import Callable
from functools import partial

from epp_gen.bind import Package, bind
from epp_gen.bind.kinds import is_envelope
from epp_gen.bind.modules import spare_name
from epp_gen.build import Build, ModuleSummary, NameSetting
from epp_gen.catalog_index import entries_with
from epp_gen.faults import Fault, Place
from epp_gen.load import load
from epp_gen.load.documents import SchemaSet
from epp_gen.load.files import shown
from epp_gen.lower import lower
from epp_gen.options import Options
from epp_gen.render import render
from epp_gen.render.formatting import format_files
from epp_gen.settings import Settings, read_settings

Progress = Callable[[str, int, int], None]


def generate(options: Options, progress: Progress | None = None) -> Build:
    """The package's files. Raises `Faults`; writes nothing."""
    report = progress or (lambda stage, done, total: None)
    report("Reading schemas", 0, 1)
    schemas = load(options.folder, options.exclude)
    package, warnings = plan(schemas, options)
    report("Rendering", 0, 1)
    rendered, copied = render(package, options.templates, warnings)
    files = format_files(rendered, partial(report, "Formatting"), options.templates)
    summaries = (
        ModuleSummary(
            module,
            uri,
            package.kinds[uri],
            classes=len(package.classes.in_module[uri]),
            rules=len({bound.rule.id for bound in package.rules_in(uri)}),
        )
        for uri, module in sorted(package.modules.items(), key=lambda item: item[1])
    )
    everything = dict(sorted((files | copied).items()))
    names = _name_settings(schemas, package, options)
    addable = entries_with(uri for uri, each in package.settings.items() if each == Settings())
    left_out = tuple(package.left_out)
    return Build(everything, tuple(summaries), tuple(warnings), left_out, names, addable)


def plan(schemas: SchemaSet, options: Options) -> tuple[Package, list[Fault]]:
    """Every decision about the package, before any text is rendered, and the warnings so far."""
    model = lower(schemas)
    warnings = [*schemas.warnings, *model.warnings]
    envelopes = [uri for uri, each in model.namespaces.items() if is_envelope(model, each)]
    settings = read_settings(options.folder, schemas, envelopes, warnings)
    package = bind(model, settings, options.disable_rules)
    return package, warnings + package.warnings


def _name_settings(
    schemas: SchemaSet, package: Package, options: Options
) -> dict[str, NameSetting]:
    found = {}
    for document in schemas.documents:  # A namespace's top file comes last.
        uri, path = document.namespace, document.path or options.folder / "xml.xsd"
        file = (options.folder / path.name if document.bundled else path).with_suffix(".toml")
        mark = package.settings[uri].module
        place = mark.place if mark and not mark.bundled else Place(shown(file))
        spare = spare_name(package.model.namespaces[uri], package.modules)
        found[uri] = NameSetting(place, is_set=mark is not None, spare_name=spare)
    return found
