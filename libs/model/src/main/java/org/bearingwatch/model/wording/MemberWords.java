package org.bearingwatch.model.wording;

import org.bearingwatch.model.member.Measurable;
import org.bearingwatch.model.report.Text;

/** What an inspection's findings at a member are called. */
public final class MemberWords {
    private MemberWords() {}

    public static Text name(Measurable what) {
        return switch (what) {
            case REINFORCEMENT_LOSS -> new Text("Reinforcement lost", "Verlust an Bewehrung");
            case ANCHOR_LOSS -> new Text("Cap anchorage lost", "Verlust an Kappenanschlussbewehrung");
            case WIRE_LOSS -> new Text("Wire area lost", "Verlust an Drahtquerschnitt");
            case BROKEN_WIRES -> new Text("Broken wires", "Drahtbrüche");
            case LOST_FASTENERS -> new Text("Lost fasteners", "Ausgefallene Verbindungsmittel");
            case CRACKED -> new Text("Crack in steel", "Riss im Stahl");
            case CRACK_WIDTH -> new Text("Widest crack in concrete", "Größte Rissbreite im Beton");
            case STRUCK -> new Text("Barrier struck", "Anprall an der Schutzeinrichtung");
        };
    }

    /** Empty for a count or a yes or no. */
    public static String unit(Measurable what) {
        return switch (what) {
            case REINFORCEMENT_LOSS, ANCHOR_LOSS, WIRE_LOSS -> "%";
            case CRACK_WIDTH -> "mm";
            default -> "";
        };
    }

    public static boolean isYesOrNo(Measurable what) {
        return what == Measurable.CRACKED || what == Measurable.STRUCK;
    }
}
