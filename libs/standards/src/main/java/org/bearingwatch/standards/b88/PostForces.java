package org.bearingwatch.standards.b88;

import static java.util.Objects.requireNonNull;

import org.bearingwatch.model.member.CapAnchorage;
import org.bearingwatch.model.member.Post;
import org.bearingwatch.model.member.PostBolts;
import org.bearingwatch.model.member.PostProfile;

/** BASt B 88 §5.2 and §6.1.3: what a post can hand on to the structure. */
public record PostForces(double momentKNm, double shearKN) {
    /** The local checks take this multiple of the post's resistance as their load. */
    public static final double LOCAL_FACTOR = 1.25;

    /** Its characteristic resistance. */
    public static PostForces of(Post post) {
        PostProfile profile = post.profile();
        return profile == null
                ? new PostForces(requireNonNull(post.momentKNm()), requireNonNull(post.shearKN()))
                : new PostForces(
                        profile.strengthMPa() * profile.plasticModulusCm3() / 1000,
                        profile.strengthMPa() / Math.sqrt(3) * profile.shearAreaMm2() / 1000);
    }

    public PostForces local() {
        return new PostForces(LOCAL_FACTOR * momentKNm, LOCAL_FACTOR * shearKN);
    }

    /** Table 18: in all bolts together. */
    public double boltsKN(PostBolts bolts) {
        return 1000 * momentKNm / bolts.leverMm();
    }

    /** M_d,2: about the upper layer of the cap's anchorage. */
    public double capMomentKNm(CapAnchorage anchorage) {
        return momentKNm + shearKN * anchorage.offsetMm() / 1000;
    }

    /** Z_o,d: in that layer. */
    public double capTensionKN(CapAnchorage anchorage) {
        return 1000 * capMomentKNm(anchorage) / anchorage.leverMm() + shearKN;
    }
}
