package org.quadrata.model;

/** Something in a syllable's music. */
public sealed interface Item permits Element, Bar, Clef, Custos, Space, Break, Gap, Directive {}
