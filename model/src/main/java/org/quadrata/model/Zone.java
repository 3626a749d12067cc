package org.quadrata.model;

/** A rectangle on a manuscript page, in the page's pixels, turned anticlockwise by {@code rotation} degrees. */
public record Zone(String id, int left, int top, int right, int bottom, double rotation) {}
