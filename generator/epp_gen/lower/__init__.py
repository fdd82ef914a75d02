"""Schema documents, through xsdata's models, to the frozen model."""

from epp_gen.lower.namespaces import lower

__all__ = ["lower"]
