/** The kinds of diagnostic that running a workflow adds. This interface may still change. */
package org.cuspoid.study.provisional;
