"""GDAL's side of the window queries: the same windows, once to warm up and once timed."""
import json
import sys
import time

from osgeo import ogr

source = ogr.Open(sys.argv[1])
layer = source.GetLayer()
with open(sys.argv[1] + ".windows") as file:
    windows = json.load(file)
for _ in ("cold", "warm"):
    count = 0
    started = time.perf_counter()
    for window in windows:
        layer.SetSpatialFilterRect(*window)
        while layer.GetNextFeature():
            count += 1
print(f"{count}\nseconds {time.perf_counter() - started}")
