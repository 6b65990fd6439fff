"""Every formula that `ec2@recommended` shares with structuralcodes, on seeded random inputs. Units are N and mm."""

import math
import random
from functools import partial

import pytest
from structuralcodes.codes import ec2_2004 as peer

from designs import calculate

same = partial(pytest.approx, rel=1e-7)
ours = partial(calculate, rules="ec2@recommended")
ES = 200_000


@pytest.fixture(params=range(25))
def draw(request):
    generator = random.Random(f"{request.node.originalname} {request.param}")
    return lambda low, high: round(generator.uniform(low, high), 4)


def written(unit, **numbers):
    return {name: f"{number:.12f} {unit}" for name, number in numbers.items()}


def test_materials(draw):
    fck, fyk = draw(12, 90), draw(400, 600)
    run = partial(ours, **written("MPa", fck=fck, fyk=fyk))
    fctm = peer.fctm(fck)
    stresses = {
        "concrete.fctm.mean_strength": peer.fcm(fck),
        "concrete.fctm": fctm,
        "concrete.fctm.lower_fractile": peer.fctk_5(fctm),
        "concrete.fctm.upper_fractile": peer.fctk_95(fctm),
        "concrete.ecm": peer.Ecm(peer.fcm(fck)),
        "concrete.fcd": peer.fcd(fck, 1.0, 1.5),
        "concrete.fctd": peer.fctd(peer.fctk_5(fctm), 1.0, 1.5),
        "steel.fyd": peer.fyd(fyk, 1.15),
    }
    assert {rule: run(f"ec2.{rule}", unit="MPa") for rule in stresses} == same(stresses)
    strains = [run(f"ec2.concrete.strain_limits{part}") for part in ("", "", ".peak", ".exponent")]
    assert strains == same([peer.eps_cu2(fck), peer.eps_cu3(fck), peer.eps_c2(fck), peer.n_parabolic_rectangular(fck)])


def test_shear_without_links(draw):
    fck, width, d = draw(12, 90), draw(150, 600), draw(100, 900)
    area, stress, fcd = draw(0.0005, 0.025) * width * d, draw(-2, 8), fck / 1.5
    web = written("MPa", fck=fck) | written("mm", b=width, d=d) | written("mm2", Asl=area) | {"V_Ed": "1 kN"}
    gross = width * d * 1.1
    found = ours("ec2.shear.vrdc", unit="N", at="shear", sigma_n=f"{stress} MPa", **web)
    assert found == same(peer.VRdc(fck, d, area, width, stress * gross, gross, fcd))
    found = ours("ec2.shear.crushing_without_links", "limit", "N", at="shear", **web)
    assert found == same(peer.VEdmax_unreinf(width, d, fck, fcd))


def test_shear_with_links(draw):
    fck, fyk, width, d = draw(12, 90), draw(400, 600), draw(150, 600), draw(200, 900)
    area, spacing, cot, angle = draw(50, 400), draw(50, 400), draw(1.001, 2.499), draw(45, 90)
    web = written("MPa", fck=fck, fyk=fyk) | written("mm", b=width, d=d) | written("mm2", Asw=area)
    web |= {"links": f"HA8 e={spacing}mm", "cot_theta": cot, "link_angle": f"{angle} deg"}
    run, theta, z = partial(ours, unit="N", at="shear", **web), math.degrees(math.atan(1 / cot)), 0.9 * d
    resistance = run("ec2.shear.links_resistance.capacity")
    assert resistance == same(peer.VRds(area, spacing, z, theta, fyk, angle))
    assert area / spacing == same(peer.Asw_s_required(resistance, z, theta, fyk / 1.15, angle))
    assert run("ec2.shear.strut_crushing.capacity") == same(peer.VRdmax(width, z, fck, theta, 0, 1, fck / 1.5, angle))


def test_minimum_steel_for_cracking(draw):
    h, fctm, fyk, stress = draw(100, 1400), draw(1.6, 5), draw(400, 600), draw(-1, 1.5)
    strip = written("mm", h=h) | written("MPa", fctm=fctm)
    assert ours("ec2.crack.min_steel.size_factor", **strip) == same(peer.k(h))
    found = ours("ec2.crack.min_steel.distribution_factor", sigma_n=f"{stress} MPa", **strip)
    assert found == same(peer.kc_rect_area(h, 1000, fctm, stress * h))
    strip |= {"A": "5 cm2/m", "fyk": f"{fyk} MPa", "crack_control_due": True}
    found = ours("ec2.crack.min_steel", "limit", "mm**2/m", **strip)
    assert found == same(peer.As_min(1000 * h / 2, fyk, fctm, peer.k(h), peer.kc_rect_area(h, 1000, fctm, 0)))


def test_crack_width(draw):
    h, cover, phi, spacing, area = draw(150, 600), draw(15, 50), draw(6, 25), draw(60, 400), draw(200, 3000)
    fck, stress = draw(20, 60), draw(80, 400)
    d, fctm, ecm = h - cover - phi / 2, peer.fctm(fck), peer.Ecm(peer.fcm(fck))
    x = draw(0.1, 0.5) * d
    strip = written("mm", h=h, d=d, c=cover, phi=phi, spacing=spacing) | written("MPa", fck=fck, sigma_qp=stress)
    run = partial(ours, A=f"{area} mm2/m", alpha_1=x / d, w_max="0.3 mm", within_crack_tables=False, **strip)
    depth = peer.hc_eff(h, d, x)
    ratio = peer.rho_p_eff(area, 0, 0, 1000 * depth)
    assert (run("ec2.crack.spacing.effective_ratio", "hc_ef", "mm"), run("ec2.crack.spacing.effective_ratio")) == same(
        (depth, ratio)
    )
    close, far = peer.sr_max_close(cover, phi, ratio, peer.k1("bond"), peer.k2(0)), peer.sr_max_far(h, x)
    assert [run("ec2.crack.spacing", step, "mm") for step in ("close", "wide")] == same([close, far])
    strain = peer.eps_sm_eps_cm(stress, peer.alpha_e(ES, ecm), ratio, peer.kt("long"), fctm, ES)
    width = peer.wk(close if spacing <= peer.w_spacing(cover, phi) else far, strain)
    assert run("ec2.crack.width", unit="mm", crack_control_due=True) == same(width)


@pytest.mark.parametrize("name", ["X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XS1", "XS2", "XS3"])
def test_crack_width_limits(name):
    assert ours("ec2.crack.wmax", "w_max", "mm", name=name) == same(peer.w_max(name, "qp"))


@pytest.mark.parametrize(("width", "stress"), [(w, s) for w in (0.2, 0.3, 0.4) for s in (160, 200, 230, 255, 280)])
def test_crack_control_by_the_tables(width, stress):
    h, d, fctm = 400, 355, 2.6
    strip = written("mm", h=h, d=d, w_max=width, phi=10, spacing=100) | written("MPa", sigma_qp=stress, fctm=fctm)
    found = [ours("ec2.crack.without_calculation", step, "mm", **strip) for step in ("phi_max", "spacing_max")]
    assert found == same(list(peer.As_min_2(width, stress, fctm, h / 2, h, d, kc=0.4)))
