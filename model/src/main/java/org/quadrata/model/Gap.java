package org.quadrata.model;

/** A lacuna: music that the source has lost. */
public record Gap(Origin origin, String reason) implements Item {}
