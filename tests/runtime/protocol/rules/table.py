"""The tables of docs/rules.md. `python tests/runtime/protocol/rules/table.py` rewrites them."""

import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[4]
PAGE = ROOT / "docs" / "rules.md"
HEADING = "## The bundled rules\n"
CORE = ["epp-1.0", "domain-1.0", "host-1.0", "contact-1.0"]
EXTENSIONS = ["orgext-1.0", "reseller-1.0", "b-dn", "coa-1.0"]


def rules_of(schema):
    return tomllib.loads((ROOT / "xsd" / f"{schema}.toml").read_text("utf-8")).get("rule", [])


def table(rules):
    rows = (
        f"| `{rule['id']}` | {rule['says']} | {rule['code']} | {rule['source']} |\n"
        for rule in rules
    )
    return "| Id | Rule | Code | Source |\n| --- | --- | --- | --- |\n" + "".join(
        dict.fromkeys(rows)
    )


def standard_rules():
    for entry, about in tomllib.loads((ROOT / "catalog/index.toml").read_text("utf-8")).items():
        for schema in about["schemas"]:
            if (path := ROOT / "catalog" / entry / f"{schema}.toml").exists():
                yield from tomllib.loads(path.read_text("utf-8")).get("rule", [])


def page():
    """The page as it should be. The tables are its last sections."""
    text = PAGE.read_text(encoding="utf-8").partition(HEADING)[0] + HEADING
    bundled = (rule for schema in CORE + EXTENSIONS for rule in rules_of(schema))
    return (
        f"{text}\n{table(bundled)}\n## The standard extensions' rules\n\n{table(standard_rules())}"
    )


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
