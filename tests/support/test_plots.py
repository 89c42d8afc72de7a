from xml.etree import ElementTree

import pytest

from facom202.support.plots import Panel, Series, draw, picture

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
