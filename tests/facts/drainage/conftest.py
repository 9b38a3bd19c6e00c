import pytest

from hidronorma.facts.store import Facts
from hidronorma.facts.survey import Survey
from hidronorma.readers.load import load
from hidronorma.rulebook.loading import Library


@pytest.fixture(scope="session")
def ntc():
    return Library().get("ntc")


@pytest.fixture
def facts(write, ntc):
    """The facts, under the NTC, of a project given as YAML text."""
    return lambda text: Facts(Survey(load(write("project.yaml", text)).project), ntc)
