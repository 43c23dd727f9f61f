/** Readers of STEP and IGES files, which give every surface as a B-spline patch. */
@NullMarked
package org.regulus.worker.cad;

import org.jspecify.annotations.NullMarked;
