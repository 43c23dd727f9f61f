/**
 * The papers' own algorithms, as a cross-check of the default route. None of them uses the line
 * test. Like that route they only propose lines, which are proved elsewhere.
 */
@NullMarked
package org.regulus.internal.published;

import org.jspecify.annotations.NullMarked;
