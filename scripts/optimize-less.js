// Preloaded into each Node process of a test run. Most of their code runs only a few times,
// and V8 would spend a quarter of their time on optimizing it.
import { setFlagsFromString } from "node:v8";

setFlagsFromString("--no-turbo-inlining");
setFlagsFromString("--liftoff-only --no-wasm-tier-up --no-wasm-dynamic-tiering");
// The young heap reaches its full size in one step.
setFlagsFromString("--semi-space-growth-factor=16");
