import numpy as np
import pytest

from hidronorma.facts.water.census_trends import trends


def test_the_four_projections_of_santa_rita():
    """Marmolejo Méndez (2004), 1.2.1; its logistic and compound figures carry rounded rates."""
    found = trends(np.arange(1960.0, 2001, 10), np.array([2173.0, 3248, 4830, 6813, 8410]), 2020)
    assert found[[0, 2]] == pytest.approx([11511, 12126], abs=1)
    assert found[[1, 3]] == pytest.approx([9996, 16555], rel=0.005)


def test_second_differences_follow_a_parabola_through_uneven_censuses():
    years = np.array([1990.0, 2000, 2005, 2020])
    found = trends(years, 1000 + 3 * (years - 1990) ** 2, 2040)
    assert found[2] == pytest.approx(1000 + 3 * 50**2)
