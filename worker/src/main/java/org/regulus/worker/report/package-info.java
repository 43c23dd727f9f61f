/** Results to look at: the HTML report, and meshes. */
@NullMarked
package org.regulus.worker.report;

import org.jspecify.annotations.NullMarked;
