from xml.etree import ElementTree

import pytest

from facom202.support.plots import Panel, Series, _draw_panel, draw, picture

pytest.importorskip("matplotlib")


def test_labels_stay_text(tmp_path):
    labels = ["$\\bad{$", "_hidden", "<b>&", "エタン"]
    series = [Series(label, [1, 2, 3], [1, None, 30], "both") for label in labels]
    draw(tmp_path / "p.svg", [Panel("T", "K", series, logarithmic=True)], "a\x1bb")
    texts = set(ElementTree.parse(tmp_path / "p.svg").getroot().itertext())
    assert {*labels, "a\\x1bb", "10"} <= texts


def test_an_unknown_ending_is_refused(tmp_path):
    with pytest.raises(ValueError, match=r"end its name with \.png"):
        draw(tmp_path / "p.toml", [])
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
def test_a_title_that_no_font_has_is_left_out():
    def drawn(title):
        return picture([Panel("T", "K", [Series("a", ["x", "y"], [1, 2], "bars")], title)])

    assert drawn("\U00013000") == drawn("") != drawn("°C")


def test_a_users_settings_do_not_reach_the_picture():
    import matplotlib

    panels = [Panel("T", "K", [Series("a", [1, 2], [1e7, 3e7])])]
    with matplotlib.rc_context({"axes.formatter.use_mathtext": True}):
        assert b"mathdefault" not in picture(panels, format="svg")
        assert matplotlib.rcParams["axes.formatter.use_mathtext"]


def test_a_legend_stands_beside_its_bars():
    from matplotlib.figure import Figure

    axes = Figure().add_subplot()
    _draw_panel(axes, Panel("", "", [Series(name, ["x", "y"], [1, 1], "bars") for name in "abc"]))
    axes.figure.draw_without_rendering()
    assert axes.get_legend().get_window_extent().x0 >= axes.get_window_extent().x1
