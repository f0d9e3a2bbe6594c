import math

import pytest

from calcdoc.ties import greatest, least


@pytest.mark.parametrize("choose", [greatest, least])
@pytest.mark.parametrize("sizes", [(0.1 + 0.2, 0.3), (0.3, 0.1 + 0.2), (math.inf, math.inf)])
def test_the_first_of_a_tie_is_chosen(choose, sizes):
    assert choose(range(2), sizes.__getitem__) == 0


def test_a_real_difference_decides():
    sizes = [1.0, 1.00000001, 0.99999999]
    assert greatest(sizes, float) == sizes[1]
    assert least(sizes, float) == sizes[2]


def test_a_later_number_settles_what_an_earlier_one_ties():
    assert greatest([(0.1 + 0.2, 1), (0.3, 2), (0.2, 3)], tuple) == (0.3, 2)


@pytest.mark.parametrize("choose", [greatest, least])
def test_nan_cannot_hide(choose):
    assert math.isnan(choose([1.0, math.nan, 2.0], float))


@pytest.mark.parametrize("choose", [greatest, least])
def test_nothing_to_choose_from(choose):
    assert choose([], float, default=None) is None
    with pytest.raises(ValueError, match="nothing to choose"):
        choose([], float)
