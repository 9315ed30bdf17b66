import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsSingleBandGrayRenderer

from magsurvey.core.archaeology.greys import grey_range

Y, X = np.mgrid[0.5:60, 0.125:60:0.25]
NOISE = np.random.default_rng(0).normal(0, 0.1, X.shape)


def test_edges_match_and_a_slope_across_them_stays(result, raster, site):
    truth = site(X, Y) + 0.3 * X - 0.2 * Y + NOISE
    truth[:20, :80] = np.nan
    levels = np.random.default_rng(1).normal(0, 4, (3, 3))[Y.astype(int) // 20, X.astype(int) // 20]
    error = result("matchedges", raster(truth + levels), SQUARE_SIZE=20).values - truth
    assert np.nanstd(error) < 0.1
    assert np.nanmean(error) == pytest.approx(levels[np.isfinite(truth)].mean(), abs=0.01)


def test_edges_need_squares(run, raster):
    with pytest.raises(QgsProcessingException, match="where its squares are"):
        run("matchedges", INPUT=raster(NOISE))


def test_spikes_go_and_pits_and_a_narrow_gully_stay(result, raster, site):
    truth = site(X, Y) + NOISE + 6 * (np.abs(X - 55.1) < 0.1)
    spikes = np.zeros(X.shape)
    spikes[3::7, 10:200:31], spikes[3::7, 11:200:31] = 40, -25
    clean = result("despikegrid", raster(truth + spikes)).values
    assert np.mean(np.abs(clean - truth)[spikes != 0] < 2) > 0.98  # one hides on a steep flank
    assert np.abs(clean - truth)[spikes == 0].max() < 1.0
    assert np.mean(np.abs(clean - truth)[spikes == 0] > 1e-5) < 0.002
    assert np.isnan(result("despikegrid", raster(truth + spikes), BLANK=True).values[3, 10])


def test_clipping_loads_as_a_greyscale_with_black_positive(result, raster):
    clean = result("clipvalues", raster(20 * NOISE), MAXIMUM=3)
    np.testing.assert_allclose(clean.values, np.clip(20 * NOISE, -3, 3), atol=1e-6)
    layer = QgsRasterLayer(clean.name)
    stretch = layer.renderer().contrastEnhancement()
    assert layer.renderer().gradient() == QgsSingleBandGrayRenderer.Gradient.WhiteToBlack
    assert (stretch.minimumValue(), stretch.maximumValue()) == (-3, 3)


def test_the_grey_range_is_the_background_s_and_symmetric():
    assert grey_range(np.append(10 * NOISE + 0.1, [3000, np.nan])) == (-3, 3)
    assert grey_range(10 * NOISE + 48_000) == (47_997, 48_003)


@pytest.mark.parametrize("window_m", [3, 9])
def test_low_pass_has_a_gaussian_s_response_both_ways(result, raster, window_m):
    wave = np.cos(2 * np.pi * X / 30) + np.cos(2 * np.pi * Y / 30)
    gain = np.exp(-((np.pi * window_m / 30) ** 2) / (4 * np.log(2)))
    smooth = result("lowpass", raster(wave), WINDOW=window_m).values
    np.testing.assert_allclose(smooth[15:45, 60:180], gain * wave[15:45, 60:180], atol=0.03)


def test_high_pass_takes_the_regional_and_leaves_no_halo(result, raster):
    kiln = 300 * np.exp(-((X - 30) ** 2 + (Y - 30) ** 2))
    values = np.where(X + Y < 15, np.nan, kiln + NOISE + 48_000 + 0.5 * X - 0.3 * Y)
    clean = result("highpass", raster(values)).values
    assert np.nanmax(np.abs(clean - kiln - NOISE)) < 0.15
    assert (np.isnan(clean) == np.isnan(values)).all()


@pytest.mark.parametrize("north_up", [True, False])
def test_square_cells_keep_values_in_place(result, raster, north_up):
    def field(x, y):
        return np.sin(x / 4) + np.cos(y / 5)

    transform = (6e6, 0.6, 2.4, 2e6, 0.45, -3.2)
    before = result("clipvalues", raster(NOISE, transform, 2227))
    values = np.where(X + Y < 15, np.nan, field(*before.centres_m()))
    after = result("squarecells", raster(values, transform, 2227), NORTH_UP=north_up)
    assert after.spacing_m == pytest.approx((0.229, 0.229))
    assert (after.transform[2] == 0) == north_up
    assert np.nanpercentile(np.abs(after.values - field(*after.centres_m())), 95) < 0.01
    areas = [
        np.isfinite(at).sum() * np.prod(of.spacing_m)
        for at, of in ((values, before), (after.values, after))
    ]
    assert areas[1] == pytest.approx(areas[0], rel=0.01)


def test_a_spike_does_not_ring(result, raster):
    values = np.zeros((9, 36))
    values[4, 18] = 100
    assert result("squarecells", raster(values)).values.min() == 0
