package org.cuspoid.model.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cuspoid.model.Issue;
import org.cuspoid.model.StepReference;
import org.cuspoid.model.study.Near;
import org.cuspoid.model.study.SavedPlace;
import org.cuspoid.model.study.SavedState;
import org.cuspoid.model.study.Step;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The rules on the place that a step holds. Whether it is still there shows only in a run. */
final class PlaceRules {
  private final Findings findings;

  PlaceRules(Findings findings) {
    this.findings = findings;
  }

  void check(Step step) {
    SavedPlace place = step.getPlace();
    if (place == null) {
      return;
    }
    if (EcoreUtil.getRootContainer(step) instanceof Study study
        && study.getVersion() < Migration.WITH_PLACES) {
      findings.add(
          Issue.of(
              place,
              "version "
                  + study.getVersion()
                  + " has no places; write version=\""
                  + Migration.WITH_PLACES
                  + "\" in <study>"));
    }
    if (References.startsInsideSweep(step)) {
      findings.add(
          Issue.of(
              place,
              "each case of the sweep keeps a place of its own for this step; remove this one"));
    }
    if (place.getNumber() != null
        && StepReference.parse("step/" + place.getNumber())
            .flatMap(StepReference::number)
            .isEmpty()) {
      findings.add(
          place,
          Literals.SAVED_PLACE__NUMBER,
          Wording.quote(place.getNumber())
              + " is no number of a point or sample; write one as p3 or c2@17");
    }
    if (place.getType() != null
        && !place.getType().matches("A[1-9]\\d{0,3}|D4[+-]|degenerate|not-critical")) {
      findings.add(
          place,
          Literals.SAVED_PLACE__TYPE,
          Wording.quote(place.getType()) + " is no type; write A1, A2, …, D4+, D4- or degenerate");
    }
    findings.within(place, Literals.SAVED_PLACE__NODES, 1, Integer.MAX_VALUE);
    if (place.getError() < 0 || place.getError() > 1) {
      findings.add(place, Literals.SAVED_PLACE__ERROR, "the error is relative; write 0 to 1");
    }
    List<String> named = place.getValues().stream().map(Near::getParameter).toList();
    if (place.getHeld() != null && !named.contains(place.getHeld())) {
      findings.add(
          place,
          Literals.SAVED_PLACE__HELD,
          "add a <near> with the value of " + Wording.quote(place.getHeld()));
    }
    requireDistinct(place, named);
    requireDistinct(place, place.getStates().stream().map(SavedState::getField).toList());
  }

  private void requireDistinct(SavedPlace place, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (name != null && !seen.add(name)) {
        findings.add(Issue.of(place, name + " is named twice; remove one"));
      }
    }
  }
}
