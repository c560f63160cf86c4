package org.cuspoid.study.internal.places;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuspoid.model.study.Near;
import org.cuspoid.model.study.Parameter;
import org.cuspoid.model.study.SavedPlace;
import org.cuspoid.model.study.SavedState;
import org.cuspoid.model.study.StudyFactory;
import org.cuspoid.multilevel.provisional.place.Place;
import org.cuspoid.singularity.Singularity;
import org.cuspoid.study.result.PointResult;

/** Translates places between results, the study and the numerics. */
public final class Places {
  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;
  private static final MathContext ERROR_DIGITS = new MathContext(2);

  private Places() {}

  static Place of(PointResult point) {
    Place plain = Place.of(point.parameters(), point.state());
    Place place = point.errorEstimate().map(plain::estimated).orElse(plain);
    return point.trust() == PointResult.Trust.CLOSE_VERDICT ? place.blurred() : place;
  }

  /**
   * Returns a saved place in the terms of the present problem. A parameter that was declared since
   * has its starting value. If a parameter or a field has gone, the place is nowhere.
   */
  static Place of(SavedPlace saved, List<Parameter> declared, List<String> fields) {
    Map<String, Double> values = new HashMap<>();
    saved.getValues().forEach(near -> values.put(near.getParameter(), near.getValue()));
    double[] parameters =
        declared.stream()
            .mapToDouble(each -> values.getOrDefault(each.getName(), each.getValue()))
            .toArray();
    Map<String, double[]> moments = new HashMap<>();
    for (SavedState state : saved.getStates()) {
      moments.put(
          state.getField(), state.getMoments().stream().mapToDouble(Double::doubleValue).toArray());
    }
    boolean fits =
        moments.keySet().equals(Set.copyOf(fields))
            && declared.stream().map(Parameter::getName).toList().containsAll(values.keySet());
    double[][] state =
        fits ? fields.stream().map(moments::get).toArray(double[][]::new) : new double[0][];
    return new Place(parameters, state, saved.getNodes(), Place.LOCATED, saved.getError());
  }

  /** Returns the element that records an origin, which has a number now. */
  static SavedPlace save(Origin origin, String number, List<String> names) {
    SavedPlace saved =
        switch (origin) {
          case Origin.AtPoint(PointResult point) ->
              save(of(point), point.type(), names, point.state().fields());
          case Origin.OnCurve on ->
              save(
                  Place.of(on.parameters(), on.state()),
                  on.curve().type(),
                  names,
                  on.state().fields());
        };
    saved.setNumber(number);
    saved.setHeld(origin instanceof Origin.OnCurve on ? names.get(on.held()) : null);
    return saved;
  }

  private static SavedPlace save(
      Place place, Singularity type, List<String> names, List<String> fields) {
    SavedPlace saved = FACTORY.createSavedPlace();
    saved.setType(type.label());
    saved.setNodes(place.nodes());
    saved.setError(new BigDecimal(place.error(), ERROR_DIGITS).doubleValue());
    for (int j = 0; j < names.size(); j++) {
      Near near = FACTORY.createNear();
      near.setParameter(names.get(j));
      near.setValue(place.parameters()[j]);
      saved.getValues().add(near);
    }
    for (int field = 0; field < fields.size(); field++) {
      SavedState state = FACTORY.createSavedState();
      state.setField(fields.get(field));
      Arrays.stream(place.state()[field]).forEach(state.getMoments()::add);
      saved.getStates().add(state);
    }
    return saved;
  }
}
