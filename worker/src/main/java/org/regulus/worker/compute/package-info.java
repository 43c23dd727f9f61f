/** Runs the stages in child processes that can be killed. */
@NullMarked
package org.regulus.worker.compute;

import org.jspecify.annotations.NullMarked;
