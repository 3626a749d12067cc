/** MIDI and the timemap. */
module org.quadrata.playback {
    requires transitive org.quadrata.model;
    requires com.fasterxml.jackson.jr.ob;
    requires java.desktop;

    exports org.quadrata.playback to
            org.quadrata.toolkit;
}
