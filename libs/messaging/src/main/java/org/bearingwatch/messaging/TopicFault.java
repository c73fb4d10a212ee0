package org.bearingwatch.messaging;

import org.bearingwatch.model.Labelled;

/**
 * What is wrong with an existing topic.
 *
 * @param remedy a shell command, or a sentence where no command is safe
 */
public record TopicFault(String topic, Risk risk, String problem, String remedy) {
    /** The worst first. */
    public enum Risk implements Labelled {
        /** Kafka deletes records that nothing else holds. */
        DELETION,
        /** A service fails or works wrongly. */
        MALFUNCTION,
        /** A lost broker or a long outage costs more than it should. */
        DURABILITY
    }

    @Override
    public String toString() {
        String lead = risk == Risk.DELETION ? "KAFKA WILL DELETE RECORDS of" : "Wrong topic";
        return "%s %s: %s.%n  To mend it: %s".formatted(lead, topic, problem, remedy);
    }
}
