package org.bearingwatch.history.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Both stores give one request about one core. */
final class Parallel {
    private Parallel() {}

    interface Request<T, R> {
        R send(T part) throws StoreDownException;
    }

    /** The results in the order of the parts. It waits for all even if one fails, so that none overtakes a retry. */
    static <T, R> List<R> each(List<T> parts, int atOnce, Request<T, R> request) throws StoreDownException {
        if (parts.size() == 1) {
            return List.of(request.send(parts.get(0)));
        }
        ExecutorService threads = Executors.newFixedThreadPool(atOnce);
        try {
            List<Future<R>> sent = parts.stream()
                    .map(part -> threads.submit(() -> request.send(part)))
                    .toList();
            // Not shutdownNow or invokeAll: H2 closes its file when a reader is interrupted.
            threads.shutdown();
            threads.awaitTermination(1, TimeUnit.DAYS);
            List<R> results = new ArrayList<>();
            for (Future<R> one : sent) {
                results.add(one.get());
            }
            return results;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof StoreDownException down) {
                throw down;
            }
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoreDownException("Interrupted while waiting for the store", e);
        }
    }
}
