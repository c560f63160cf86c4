package org.cuspoid.ui.internal;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The images of the bundle; each is the SVG file of the same name. */
public enum Icon {
  ADD,
  BANNER,
  DOWN,
  EXAMPLE,
  EXPORT,
  FAILED,
  FIT,
  LOGO,
  NEW_PROJECT,
  REMOVE,
  RUN,
  STEP,
  UP;

  /** Returns the icon of a kind of step, or the general one if it has none of its own. */
  public static Image of(EClass stepKind) {
    String name = "step-" + stepKind.getName().toLowerCase(Locale.ROOT);
    return find(name).isPresent() ? shared(name) : STEP.image();
  }

  /** Returns a descriptor, for actions and wizards. */
  public ImageDescriptor descriptor() {
    return find(fileName()).orElseThrow();
  }

  /** Returns the shared image, which callers must not dispose. */
  public Image image() {
    return shared(fileName());
  }

  private String fileName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Optional<ImageDescriptor> find(String name) {
    return ResourceLocator.imageDescriptorFromBundle(Icon.class, "icons/" + name + ".svg");
  }

  private static Image shared(String name) {
    ImageRegistry registry = CuspoidPlugin.get().getImageRegistry();
    if (registry.getDescriptor(name) == null) {
      registry.put(name, find(name).orElseThrow());
    }
    return registry.get(name);
  }
}
