/** The command line. */
@NullMarked
package org.regulus.worker.cli;

import org.jspecify.annotations.NullMarked;
