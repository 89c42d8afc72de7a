import pytest

from algol60.native.processors import this_processor
from facom202.support import extras


@pytest.fixture(autouse=True)
def _needs_the_native_engine():
    if not (extras.is_installed("native") and this_processor()):
        pytest.skip("there is no native engine here")
