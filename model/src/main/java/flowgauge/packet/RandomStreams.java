package flowgauge.packet;

import java.util.SplittableRandom;

/** Random numbers for each part of a scenario. They depend on the seed and its name, so adding a part moves no other. */
record RandomStreams(long seed) {
    SplittableRandom forPort(String name) {
        return named("port " + name);
    }

    SplittableRandom forHost(String name) {
        return named("host " + name);
    }

    SplittableRandom forFlow(String name) {
        return named("flow " + name);
    }

    /** Returns the hash of the 5-tuple of a flow's first connection. Each later one adds 1. */
    int flowHash(String name) {
        return named("hash " + name).nextInt();
    }

    private SplittableRandom named(String name) {
        long hash = new SplittableRandom(seed).nextLong();
        for (int i = 0; i < name.length(); i++) {
            // The step of FNV-1a: String.hashCode gives names such as "h1->s20" and "h2->s10" too few values.
            hash = (hash ^ name.charAt(i)) * 0x100000001b3L;
        }
        return new SplittableRandom(hash).split();
    }
}
