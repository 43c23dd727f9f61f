package org.regulus.worker.cad;

import org.regulus.schema.Row;

/**
 * One surface of a CAD file.
 *
 * @param id {@code FILENAME#ENTITY}, with the file's name stripped of its directories
 * @param origin {@code FILE:LINE}
 * @param row a patch, or a fault that says why there is none
 */
public record CadSurface(String id, String origin, Row row) {}
