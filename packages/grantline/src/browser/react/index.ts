export { CanButton } from "./can-button.tsx";
export { Can } from "./can.tsx";
export { useCan, useCanSome, useDecision } from "./hooks.ts";
export { AccessProvider, type AccessProviderProps } from "./provider.tsx";
export type { Ask } from "./store.ts";
export type { AuthzClient } from "../live/client.ts";
export { LiveAccessProvider, type LiveAccessProviderProps } from "./live-provider.tsx";
export { allTypes } from "../../core/snapshot/all-types.ts";
