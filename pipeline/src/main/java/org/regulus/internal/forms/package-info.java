/** The forms that a surface can be given in, and the passages from one to another. */
@NullMarked
package org.regulus.internal.forms;

import org.jspecify.annotations.NullMarked;
