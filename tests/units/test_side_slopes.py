import pytest

from hidronorma.problems import RefusedError
from hidronorma.units.magnitudes import NUMBER, SLOPE, read_quantity


@pytest.mark.parametrize("text", ["1.5:1", "1.5 : 1", "1,5:1", "1.5"])
def test_a_side_slope_is_its_horizontal_run(text):
    assert read_quantity(text, NUMBER).value == 1.5


@pytest.mark.parametrize(("text", "magnitude"), [("1:1.5", NUMBER), ("100:1", SLOPE)])
def test_a_ratio_that_could_be_either_way_up_is_refused(text, magnitude):
    with pytest.raises(RefusedError):
        read_quantity(text, magnitude)
