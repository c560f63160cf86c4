/** Cuspoid's command line. */
package org.cuspoid.cli;
