"""A survey gives the same readings through any combination of the ways to save it."""

import datetime

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

HEADERS = (
    ["line", "station", "easting", "northing", "date", "time", "total_field"],
    ["LINE", "STATION", "X (m)", "Y (m)", "DATE", "TIME", "TMI [nT]"],
    ["线号", "点号", "东坐标", "北坐标", "日期", "时间", "磁场值(nT)"],
)
DATES = ("{0:%Y-%m-%d}", "{0:%d/%m/%Y}", "{0.month}/{0.day}/{0.year}", "{0:%Y%m%d}", "{0:%d-%b-%y}")
TIMES = ("{0:%H:%M:%S}", "{0:%H%M%S}", "{1}", "{0:%I:%M:%S %p}")
TITLES = ([], ["Survey of 2025, block 7", ""], ["# 12 34 56"], ["磁测记录"])


@settings(max_examples=120)
@given(
    count=st.integers(2, 30),
    header=st.sampled_from(HEADERS),
    order=st.permutations(range(7)),
    marks=st.sampled_from([",.", ";.", ";,", "\t.", "\t,", " .", " ,"]),
    stamp=st.tuples(st.sampled_from(DATES), st.sampled_from(TIMES)),
    titles=st.sampled_from(TITLES),
    inserted=st.sampled_from([None, "blank", "header"]),
    ending=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "gbk"]),
)
def test_same_readings(
    read, count, header, order, marks, stamp, titles, inserted, ending, encoding
):
    start = datetime.datetime(2025, 4, 17, 23, 58, 7)
    times = [start + datetime.timedelta(seconds=13 * n) for n in range(count)]
    x, y = 500_000.25 + 2 * np.arange(count), np.full(count, 4_200_000.5)
    field = 52_000.125 + np.arange(count) ** 2
    rows = [header]
    for n, time in enumerate(times):
        east, north, value = (str(each[n]).replace(".", marks[1]) for each in (x, y, field))
        clock = stamp[1].format(time, int(f"{time:%H%M%S}"))
        rows.append(["L1", str(n), east, north, stamp[0].format(time), clock, value])
    if inserted:
        rows.insert(2, header if inserted == "header" else [""] * 7)
    lines = titles + [marks[0].join(row[at] for at in order) for row in rows]
    survey = read((ending.join(lines) + ending).encode(encoding), find_lines=False)
    np.testing.assert_equal([survey.x, survey.y, survey.values], [x, y, field])
    assert survey.times.tolist() == times
    assert survey["station"].tolist() == [str(n) for n in range(count)]
    assert not survey.flagged().any()
