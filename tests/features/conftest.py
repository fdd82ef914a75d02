import pytest
from features.folders import CASES
from support.packages import build_package


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """Every feature folder, as one package."""
    return build_package(CASES, tmp_path_factory.mktemp("features"))
