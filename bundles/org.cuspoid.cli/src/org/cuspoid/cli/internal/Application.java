package org.cuspoid.cli.internal;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The command line as an Equinox application, for Tycho builds and other Eclipse installations. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    // Without this the launcher adds a message of its own to every exit code but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return Main.run((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
  }

  @Override
  public void stop() {
    // A run is cancelled by the shutdown of the process.
  }
}
