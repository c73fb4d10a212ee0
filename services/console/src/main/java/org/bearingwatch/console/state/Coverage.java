package org.bearingwatch.console.state;

import java.util.HashMap;
import java.util.Map;
import org.bearingwatch.messaging.TopicReader;
import org.bearingwatch.model.reading.Rejection;
import org.bearingwatch.model.reading.RejectionCause;
import org.bearingwatch.model.reading.Replay;
import org.jspecify.annotations.Nullable;

/** Which rejections have been replayed. Not thread-safe. */
public final class Coverage {
    private final Map<Selection, Long> replayedThrough = new HashMap<>();

    /** Rejections of one bridge, of one cause, or of both; null stands for any. */
    public record Selection(
            @Nullable String bridge, @Nullable RejectionCause cause) {
        public boolean matches(@Nullable String itsBridge, RejectionCause itsCause) {
            return (bridge == null || bridge.equals(itsBridge)) && (cause == null || cause == itsCause);
        }
    }

    /** Takes in every replay that has been committed. */
    public void catchUp(TopicReader<Replay> replays) {
        replays.catchUp(entry -> add(entry.value()));
    }

    void add(Replay replay) {
        replayedThrough.merge(new Selection(replay.bridge(), replay.cause()), replay.throughOffset(), Math::max);
    }

    public boolean covers(Rejection rejection, long offset) {
        return !rejection.payload().truncated()
                && (reaches(rejection.bridge(), rejection.cause(), offset)
                        || reaches(rejection.bridge(), null, offset)
                        || reaches(null, rejection.cause(), offset)
                        || reaches(null, null, offset));
    }

    boolean reaches(@Nullable String bridge, @Nullable RejectionCause cause, long offset) {
        return offset <= replayedThrough.getOrDefault(new Selection(bridge, cause), -1L);
    }
}
