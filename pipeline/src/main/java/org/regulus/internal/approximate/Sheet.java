package org.regulus.internal.approximate;

import java.util.List;

/** A continuous family of segments: strips of one degree, each starting where the last ends. */
public record Sheet(List<Strip> strips) {}
