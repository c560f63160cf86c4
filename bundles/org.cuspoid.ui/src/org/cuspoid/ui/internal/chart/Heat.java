package org.cuspoid.ui.internal.chart;

import org.cuspoid.figure.internal.chart.HeatMap;
import org.cuspoid.figure.internal.render.Box;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;

/** Paints a heat map. Its pixels are kept, because every move of the pointer repaints. */
final class Heat {
  private HeatMap cachedMap;
  private ImageData cached;

  void paint(GC gc, HeatMap map, Viewport view) {
    if (view.width() < 1 || view.height() < 1) {
      return;
    }
    if (!map.equals(cachedMap) || cached.width != view.width() || cached.height != view.height()) {
      cached = Screen.picture(map.raster(view.width(), view.height()), view.width());
      cachedMap = map;
    }
    new Screen(gc).image(new Box(0, 0, view.width(), view.height()), cached);
  }
}
