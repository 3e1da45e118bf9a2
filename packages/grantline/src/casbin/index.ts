export type { ModelSnapshot } from "../core/snapshot/term.ts";
export {
  compilePolicy,
  type CompiledPolicy,
  type CompileOptions,
  type ModelDecision,
} from "./compile-policy.ts";
export { modelEvaluator, type EvaluatorOptions } from "./evaluator.ts";
export type { PolicySource } from "./parse-policy.ts";
export { compilePayload, type CasbinPayload } from "./payload.ts";
