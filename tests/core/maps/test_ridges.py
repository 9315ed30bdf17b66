import numpy as np

from magsurvey.core.maps.ridges import crest_cells, link


def test_a_ring_is_traced_as_one_closed_line_between_the_cells():
    row, column = np.indices((60, 60)) - 29.7
    heights = np.exp(-((np.hypot(row, column) - 20) ** 2) / 18)
    places, _ = crest_cells(heights, np.abs(row) > np.abs(column), heights > 0.5)
    outward = (places - 29.7) / 20
    (path,) = link(places, outward[:, ::-1] * [1, -1])
    assert path[0] == path[-1]
    assert len(path) == len(places) + 1
    assert np.abs(np.hypot(*(places - 29.7).T) - 20).max() < 0.05
