import fluids
import numpy as np
import pytest

from hidronorma.hydraulics import friction as fr

pytestmark = pytest.mark.filterwarnings("error")


def test_colebrook_agrees_with_fluids():
    re, rough = (a.ravel() for a in np.meshgrid(np.geomspace(2001, 1e8, 15), [0, 1e-6, 1e-4, 1e-2, 0.05]))
    expected = [fluids.friction.Clamond(r, e) for r, e in zip(re, rough, strict=True)]
    assert fr.colebrook_factor(re, rough) == pytest.approx(expected, rel=1e-11)


def test_laminar_loss_is_poiseuille():
    flow = np.array([1e-5, -1e-5, 0])
    f = fr.colebrook_factor(fr.reynolds(flow, 0.05, 1e-6), 1e-4)
    assert fr.darcy_loss(flow, 100, 0.05, f) == pytest.approx(
        128e-6 * 100 * flow / (np.pi * 9.80665 * 0.05**4)
    )


def test_explicit_form_is_swamee_jain_with_its_coefficients():
    expected = fluids.friction.Swamee_Jain_1976(1e5, 1e-4)
    assert fr.explicit_factor(1e5, 1e-4, 5.74, 0.9, 3.7) == pytest.approx(expected, rel=1e-5)


def test_continuous_factor_joins_both_laws():
    top = fluids.friction.Clamond(4000, 1e-3)
    found = fr.continuous_factor(np.array([1000, 2000, 3000, 4000]), 1e-3)
    assert found == pytest.approx([0.064, 0.032, (0.032 + top) / 2, top])


def test_manning_loss_inverts_the_velocity_formula():
    flow = fluids.V_Manning(Rh=0.05, S=0.004, n=0.009) * np.pi * 0.01
    assert fr.manning_loss(-flow, 1000, 0.2, 0.009, 4 ** (10 / 3) / np.pi**2) == pytest.approx(-4)


def test_hazen_williams_loss_inverts_the_velocity_formula():
    flow = 0.849 * 130 * 0.05**0.63 * 0.004**0.54 * np.pi * 0.01
    assert fr.hazen_williams_loss(flow, 1000, 0.2, 130) == pytest.approx(4, rel=3e-3)


def test_local_loss():
    assert fr.local_loss(np.pi * 0.02, 0.2, 0.9) == pytest.approx(fluids.head_from_K(0.9, 2))


def test_unknown_or_impossible_input_gives_nan_quietly():
    bad = np.array([np.nan, 0, -1])
    for result in (
        fr.velocity(1, bad),
        fr.manning_loss(1, 1, bad, 0.01, 10),
        fr.darcy_loss(1, 1, bad, 0.02),
        fr.darcy_loss(0, 1, 1, np.nan),
        fr.hazen_williams_loss(1, 1, 1, bad),
        fr.colebrook_factor(np.array([np.nan, 1e5, 100]), np.array([0, np.nan, np.nan])),
        fr.explicit_factor(bad, 0, 5.74, 0.9),
        fr.continuous_factor(np.nan, 0),
    ):
        assert np.isnan(result).all()
