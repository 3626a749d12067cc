package org.quadrata.model;

import java.util.List;

/**
 * A manuscript page.
 *
 * @param extent the page's own id and bounds
 * @param image the address of its picture, or empty; it is never fetched
 * @param zones every zone of the page, whether or not a part of the score refers to it
 */
public record Surface(Zone extent, String image, List<Zone> zones) {
    public Surface {
        zones = List.copyOf(zones);
    }
}
