package org.bearingwatch.messaging;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;

/** Writes for a sender who may forget its data once it is acknowledged. */
public final class Writes {
    private Writes() {}

    /**
     * Returns once Kafka has every record.
     *
     * @throws KafkaException if it may lack any
     */
    public static void confirmed(KafkaProducer<String, byte[]> producer, List<ProducerRecord<String, byte[]>> records) {
        List<Future<?>> pending = new ArrayList<>();
        for (ProducerRecord<String, byte[]> record : records) {
            Future<?> sent = producer.send(record);
            if (sent.isDone()) {
                // Without a broker, each further send would block for as long as this one has.
                confirm(sent);
            }
            pending.add(sent);
        }
        pending.forEach(Writes::confirm);
    }

    private static void confirm(Future<?> sent) {
        try {
            sent.get();
        } catch (ExecutionException e) {
            throw new KafkaException("the write failed or took too long", e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }
}
