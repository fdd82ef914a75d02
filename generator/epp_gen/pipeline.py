"""The stages of a build, in order."""

from collections.abc import Callable
from functools import partial

from epp_gen.bind import bind
from epp_gen.bind.kinds import is_envelope
from epp_gen.build import Build, ModuleSummary
from epp_gen.load import load
from epp_gen.lower import lower
from epp_gen.options import Options
from epp_gen.render import render
from epp_gen.render.formatting import format_files
from epp_gen.settings import read_settings

Progress = Callable[[str, int, int], None]


def generate(options: Options, progress: Progress | None = None) -> Build:
    """The package's files. Raises `Faults`; writes nothing."""
    report = progress or (lambda stage, done, total: None)
    report("Reading schemas", 0, 1)
    schemas = load(options.folder, options.exclude)
    model = lower(schemas)
    warnings = list(schemas.warnings)
    envelopes = [uri for uri, each in model.namespaces.items() if is_envelope(model, each)]
    settings = read_settings(options.folder, schemas, envelopes, warnings)
    package = bind(model, settings, options.disable_rules)
    warnings += package.warnings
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
    return Build(everything, tuple(summaries), tuple(warnings), tuple(package.left_out))
