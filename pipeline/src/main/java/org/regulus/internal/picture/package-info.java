/** Ruled surfaces in floating point, for pictures and meshes. No verdict rests on it. */
@NullMarked
package org.regulus.internal.picture;

import org.jspecify.annotations.NullMarked;
