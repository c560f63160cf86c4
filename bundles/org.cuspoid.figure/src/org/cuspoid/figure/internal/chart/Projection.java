package org.cuspoid.figure.internal.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * Lines and markers in three coordinates, to be seen from any side.
 *
 * @param front the picture along the third axis: the first two coordinates, styles and sources
 * @param lineHeights the third coordinate, as [series of front][point]
 * @param markerHeights the third coordinate of each marker of front
 */
public record Projection(XyChart front, Axis z, double[][] lineHeights, double[] markerHeights) {
  /** An azimuth that shows all three axes well, in radians. */
  public static final double AZIMUTH = Math.toRadians(-35);

  /** An elevation that shows all three axes well, in radians. */
  public static final double ELEVATION = Math.toRadians(22);

  /**
   * Returns the unframed chart of an orthogonal view. Its ranges are the same from every side, so
   * that it keeps its size while it turns.
   *
   * @param azimuth the turn about the third axis, which is upright; at 0 the first points right
   * @param elevation the angle of the eye above the floor, from −π/2 to π/2
   */
  public XyChart view(double azimuth, double elevation) {
    Camera camera = new Camera(azimuth, elevation);
    Cage cage = new Cage(camera, List.of(front.x(), front.y(), z));
    List<Series> series = new ArrayList<>(cage.lines());
    List<Marker> markers = new ArrayList<>(cage.labels());
    for (int s = 0; s < lineHeights.length; s++) {
      Series line = front.series().get(s);
      double[][] places = new double[line.x().length][];
      for (int i = 0; i < places.length; i++) {
        places[i] = inCube(line.x()[i], line.y()[i], lineHeights[s][i]);
      }
      series.addAll(camera.insideCube(line, places));
    }
    for (int m = 0; m < markerHeights.length; m++) {
      Marker marker = front.markers().get(m);
      double[] place = inCube(marker.x(), marker.y(), markerHeights[m]);
      if (Camera.isInCube(place)) {
        markers.add(marker.at(camera.right(place), camera.up(place)));
      }
    }
    Axis across = Axis.exactly("", new Range(-1.9, 1.9));
    Axis upright = Axis.exactly("", new Range(-1.85, 1.74));
    return new XyChart(front.title(), front.caption(), across, upright, series, markers, false);
  }

  /** Returns the part of this projection inside the box of another. */
  public Projection within(Projection other, String title) {
    XyChart near = front.showing(other.front.x().range(), other.front.y().range());
    return new Projection(near.titled(title, ""), other.z, lineHeights, markerHeights);
  }

  private double[] inCube(double atX, double atY, double atZ) {
    return new double[] {
      2 * front.x().fraction(atX) - 1, 2 * front.y().fraction(atY) - 1, 2 * z.fraction(atZ) - 1
    };
  }
}
