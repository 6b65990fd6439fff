"""The column and the beam of the ADETS handbook, chapter 7, and a published deflection, recomputed without rounding."""

from functools import partial

import pytest

from designs import audit, calculate, failures, result

close = partial(pytest.approx, rel=0.005)
INDOORS = {"fe": "500 MPa", "environment": "indoor", "cracking": "FPP", "cover": "3 cm"}
COLUMN = {"b": "25 cm", "h": "65 cm", "height": "3.50 m", "ends": "fixed", "braced": True, "fc28": "30 MPa", **INDOORS}
COLUMN |= {"G": "1200 kN", "Q": "730 kN", "loading_age": "after_90_days", "bars": "4HA20 + 4HA6", "bars_along_h": 4}
BEAM = {"b": "20 cm", "h": "44 cm", "span": "4 m", "system": "simply_supported", "fc28": "25 MPa", **INDOORS}
BEAM |= {"g": "24.2 kN/m", "q": "37 kN/m", "direct_support": True}


def test_the_figures_of_the_column():
    figure = partial(calculate, at="column", **COLUMN)
    assert figure("bael.column.buckling_length", unit="m") == close(2.45)
    assert figure("bael.column.slenderness_scope") == close(9.8)
    assert figure("bael.column.axial_load", unit="kN") == close(2715)
    area, required = (
        figure("bael.column.reduced_area", unit="m**2"),
        figure("bael.column.longitudinal_steel.required", unit="cm**2"),
    )
    assert (2.715 / (area * 30), required / (area * 30), required) == close((0.62457, 3.1025, 13.486))
    assert figure("bael.column.longitudinal_steel", unit="cm**2") == close(13.697)
    assert [figure("bael.column.minimum_steel.required", part, "cm**2") for part in ("A_u", "A_B")] == close(
        [7.2, 3.25]
    )


def test_the_column_counts_its_wires_only_under_close_links():
    assert audit(COLUMN, type="column", links="HA7 e=9cm").verdict == "pass"
    assert failures(audit(COLUMN, type="column", links="HA7 e=10cm")) == {("bael.column.tie_spacing", None)}


def test_the_figures_of_the_beam():
    figure = partial(calculate, d_web="40 cm", **BEAM)
    assert figure("bael.beam.load_combinations", unit="kN/m") == close(88.17)
    assert figure("bael.beam.reduced_shear", unit="kN") == close(144.01)
    stress = partial(figure, "bael.beam.shear_stress_limit", unit="MPa")
    assert (stress(what="value"), stress(what="limit")) == close((1.8001, 3.3333))
    assert figure("bael.beam.shear_envelope", unit="kN") == close(102.04)
    meshes = [figure("bael.beam.mesh_link_area", unit="cm**2/m", at=zone) for zone in ("web", "mid_web")]
    assert meshes == close([2.9904, 1.6498])
    lengths = [figure("bael.beam.link_developed_length", unit="cm", links=f"HA{phi} e=10cm") for phi in (7, 6)]
    assert lengths == close([117.3, 115.4])


@pytest.mark.parametrize(("phi", "spacing", "status"), [(6, 150, "pass"), (4.5, 100, "fail"), (5, 125, "fail")])
def test_two_meshes_that_the_handbook_offers_for_the_middle_fall_short(phi, spacing, status):
    middle = {"phi": f"{phi} mm", "spacing": f"{spacing} mm", "legs": 2}
    # These bars and this cover give d = 40 cm.
    beam = audit(BEAM, type="beam", bottom="3HA20", cover="23 mm", links="HA7 e=10cm 2 brins", span_links=middle)
    assert result(beam, "bael.beam.web_steel", "web").status == "pass"
    assert result(beam, "bael.beam.web_steel", "mid_web").status == status


def test_a_published_deflection():
    given = {"span": "4.1 m", "system": "simply_supported", "fc28": "25 MPa", "I0": "44076.76 cm4"}
    level = partial(calculate, unit="cm**4", at="beam.total", cracking_term=1.25 * 0.51, **given)
    instant, long_term = (level(f"bael.deflection.fictitious_inertia{suffix}") for suffix in ("", ".long_term"))
    assert (instant, long_term) == close((29609, 38633))
    loaded = {"permanent.M": "16.17 kN.m", "permanent.cracking_term": 1.25 * 0.51, "fji": "0 mm", "fpi": "0 mm"}
    sag = partial(calculate, "bael.deflection.harmful_part.beam", unit="mm", **given, **loaded)
    assert (sag(what="fgi"), sag(what="fgv")) == close((2.8542, 6.5034))
    assert calculate("bael.deflection.limit.beam", "limit", "mm", span="4.1 m", delta_f="1 mm") == close(8.2)
