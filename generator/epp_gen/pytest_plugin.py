"""The `epp_sandbox` fixture.

pytest loads this module wherever epp-gen is installed. So it adds no hook or option, and imports
the sandbox only when a test asks for it.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from epp_gen.sandbox import Sandbox


@pytest.fixture
def epp_sandbox() -> "Iterator[Sandbox]":
    """An empty EPP registry on 127.0.0.1. Connect with `Client(**epp_sandbox.client_options())`."""
    from epp_gen.sandbox import Sandbox  # For start-up time.

    with Sandbox() as sandbox:
        yield sandbox
