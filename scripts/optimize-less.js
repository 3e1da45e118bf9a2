// Preloaded into each Node process of `npm test`. Most of their code runs only a few times,
// so optimizing it fully costs more than it saves.
import { setFlagsFromString } from "node:v8";

setFlagsFromString("--no-turbo-inlining");
setFlagsFromString("--liftoff-only --no-wasm-tier-up --no-wasm-dynamic-tiering");
// The young heap reaches its full size in one step.
setFlagsFromString("--semi-space-growth-factor=16");
