import { EFFECT_TEXTS, parseModel as readModel } from "../../core/model/model.ts";
import { contextClosure } from "./context-closure.ts";
import { parseExpression as ownParser } from "./parser.ts";

/** `r`, `r2` and so on. */
export type DefinitionKey<Letter extends string = string> = `${Letter}${"" | number}`;

/** What a matcher reads: the request as `r`, a rule as `p`, and functions such as `g`. */
export interface ModelContext {
  r: Record<string, string>;
  p: Record<string, string>;
  g?: (...names: string[]) => boolean;
  g2?: (...names: string[]) => boolean;
  [name: string]: unknown;
}

/** Whether the context's rule matches its request. */
export type Matcher = (context: ModelContext) => boolean;

/** Whether the context's rule allows, if it matches. */
export type PolicyEffect = (context: ModelContext) => boolean;

/** Turns the text of a matcher or an effect into a function. */
export type ExpressionParser = (
  source: string,
  key: string,
  section: "matchers" | "policyEffect",
) => Matcher;

/** A model's sections, each by its keys. */
export interface Model {
  requestDefinition: Record<DefinitionKey<"r">, string[]>;
  policyDefinition: Record<DefinitionKey<"p">, string[]>;
  roleDefinition: Record<DefinitionKey<"g">, string[]>;
  policyEffect: Record<DefinitionKey<"e">, PolicyEffect>;
  matchers: Record<DefinitionKey<"m">, Matcher>;
}

/** What `parseModel` takes besides the text. */
export interface ModelParserOptions {
  /** A parser of your own. With or without one, the matcher is evaluated. */
  parseExpression?: ExpressionParser;
}

/** In place of casbin-client's: reads a model.conf, whose matchers can then be called. */
export function parseModel(source: string, { parseExpression }: ModelParserOptions = {}): Model {
  const { requests, policies, roles, effects, matchers } = readModel(source, console.warn);
  const custom = parseExpression === ownParser ? undefined : parseExpression;
  return {
    requestDefinition: requests,
    policyDefinition: policies,
    roleDefinition: mapped(roles, (count) => Array<string>(count).fill("_")),
    policyEffect: mapped(
      effects,
      (effect, key) => custom?.(EFFECT_TEXTS[effect], key, "policyEffect") ?? effectOf(key),
    ),
    matchers: mapped(
      matchers,
      ({ text, syntax }, key) => custom?.(text, key, "matchers") ?? contextClosure(syntax),
    ),
  } as Model;
}

function effectOf(key: string): PolicyEffect {
  return (context) => {
    const rule = (context[`p${key.slice(1)}`] ?? context.p) as { eft?: string } | undefined;
    return !!rule && (rule.eft ?? "allow") === "allow";
  };
}

function mapped<From, To>(
  section: Record<string, From>,
  convert: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(section).map(([key, it]) => [key, convert(it, key)]));
}
