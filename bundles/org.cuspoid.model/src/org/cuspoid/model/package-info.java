/** Cuspoid's study model. */
package org.cuspoid.model;
