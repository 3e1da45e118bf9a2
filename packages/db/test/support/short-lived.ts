/** Node's flags for a process that runs its code once, and would spend half its time on optimizing it. */
export const SHORT_LIVED = ["--no-opt", "--liftoff-only", "--min-semi-space-size=32"];
