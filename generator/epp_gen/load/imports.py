"""Checks each file's imports against the namespaces that it really uses."""

from collections.abc import Collection

from lxml import etree

from epp_gen.catalog_index import entries_with
from epp_gen.load.assembly import Namespaces
from epp_gen.load.locations import file_name
from epp_gen.load.names import XML, XS, XSD, XSI, describe_namespace, similar_namespace
from epp_gen.load.sources import Part, Report


def check_imports(
    part: Part, namespaces: Namespaces, skipped: Collection[str], report: Report
) -> None:
    """Only warns, since references resolve by namespace whatever the imports say."""
    source = part.source
    imports = {e: e.get("namespace", "").strip() for e in source.root.iterchildren(XS + "import")}
    accounted_for = {*imports.values(), XSD, XML}
    missing = [used for used in part.uses if used in namespaces and used not in accounted_for]
    for element, namespace in imports.items():
        place = source.place(element, "namespace")
        if namespace == source.namespace:
            report.warn(place, "the schema imports its own namespace", "Remove the import.")
        elif (
            namespace in namespaces
            or namespace in part.uses
            or namespace in skipped
            or namespace in (XML, XSD, XSI)
        ):
            continue
        elif meant := _meant(element, missing, namespaces):
            missing.remove(meant)
            cause = f"the import names {namespace or 'no namespace'}, and is taken to mean {meant}"
            report.warn(place, cause, f'Write namespace="{meant}".')
        else:
            cause = f"{describe_namespace(namespace)} is imported but not used, and no file here defines it"
            hint = "Remove the import, or add that schema to the folder."
            if names := entries_with([namespace]):
                hint = f"Remove the import, or add that schema with `epp-gen add {names[0]}`."
            report.warn(place, cause, hint)
    for namespace in missing:
        first = part.uses[namespace][0]
        attribute = f' namespace="{namespace}"' if namespace else ""
        report.warn(
            source.place(first.element, first.attribute),
            f"{first.written} is in {describe_namespace(namespace)}, which this file does not import",
            f"Add <import{attribute}/>.",
        )


def _meant(element: etree._Element, missing: list[str], namespaces: Namespaces) -> str | None:
    """The used but unimported namespace that an import points to, by location or spelling."""
    name = file_name(element.get("schemaLocation", ""))
    for namespace in missing:
        if any(
            part.source.path and part.source.path.name.casefold() == name
            for part in namespaces[namespace]
        ):
            return namespace
    return similar_namespace(element.get("namespace", ""), missing)
