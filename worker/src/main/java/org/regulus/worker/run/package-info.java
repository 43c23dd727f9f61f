/** Takes a catalog through the stages and hands back its results in input order. */
@NullMarked
package org.regulus.worker.run;

import org.jspecify.annotations.NullMarked;
