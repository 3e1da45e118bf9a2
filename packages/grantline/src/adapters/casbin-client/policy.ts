import { compilePolicy, type CompileOptions } from "../../casbin/compile-policy.ts";
import { Program } from "../../casbin/compile/program.ts";
import { parsePolicy } from "../../casbin/parse-policy.ts";
import { readPayload, type CasbinPayload } from "../../casbin/payload.ts";
import { alternativesIn, permissionsFrom } from "../../casbin/permissions.ts";
import { badRequest } from "../../core/errors.ts";
import type { Model } from "../../core/model/model.ts";
import type { Syntax } from "../../core/syntax/syntax.ts";
import type { AnyPermissions, Permissions } from "./core.ts";
import type { DefinitionKey, ModelContext, ModelParserOptions } from "./model.ts";
import { parseExpression as ownParser } from "./parser.ts";

/** A model's text in `m`, and rows in `p` and `g` that each start with their type. */
export type PolicySource = CasbinPayload;

/** What `fromPolicySource` takes besides the source. */
export interface PolicyParserOptions {
  /** A request definition and its first values, as `["r", "alice"]`. Without it, everyone's rules count. */
  request?: readonly [DefinitionKey<"r">, ...unknown[]];
  /** The columns of the action and of the object. Default: `["act", "obj"]`. */
  permissionModel?: readonly string[];
  /** Synchronous functions that the matcher calls by name. */
  functions?: CompileOptions["functions"];
  /** Hears of each error that left a permission out. Default: `console.error`. */
  onError?: (error: Error) => void;
}

type Named = Record<string, unknown>;
type Rows = readonly (readonly string[])[];
type Keys = Record<"r" | "p" | "e" | "m", string>;

/** In place of casbin-client's: lists the objects, as the rules spell them, for each allowed action. */
export function fromPolicySource<P extends AnyPermissions = Permissions>(
  source: PolicySource | string,
  options: PolicyParserOptions & ModelParserOptions = {},
): P {
  const { permissionModel: [act = "act", obj = "obj"] = [] } = options;
  const [r, ...given] = options.request ?? ["r"];
  const { model, rows } = readPayload(source, console.warn);
  const number = r.slice(1);
  const keys = {
    r,
    p: `p${number}`,
    e: model.effects[`e${number}`] ? `e${number}` : "e",
    m: `m${number}`,
  };
  const [names, columns] = [model.requests[r], model.policies[keys.p]];
  if (!names)
    throw badRequest(
      `The model has no request named ${r}. A request starts with that name, as in ["r", "alice"].`,
    );
  if (!columns) throw badRequest(`The model lacks ${keys.p}.`);
  if (!columns.includes(act) || !columns.includes(obj))
    throw badRequest(
      `The rules need the columns ${act} and ${obj}. Name others in permissionModel.`,
    );
  const open = names.slice(given.length).filter((name) => !columns.includes(name));
  if (options.request && (given.length > names.length || open.length > 0))
    throw badRequest(`The request has ${names.join(", ")}. Give each that is no column of a rule.`);

  const rules = parsePolicy(model, rows, options.request ? undefined : console.warn)
    .filter(({ ptype }) => ptype === keys.p)
    .map(({ values }) => named(columns, values));
  const withAlternatives = (rule: Named): Named[] => [
    rule,
    ...alternativesIn(rule[act] as string)
      .filter((it) => it !== rule[act])
      .map((it) => ({ ...rule, [act]: it })),
  ];
  const allows = rules.filter(({ eft = "allow" }) => eft === "allow");
  const pairOf = (rule: Named): [string, string] => [rule[act] as string, rule[obj] as string];

  if (!options.request) {
    const keyOf = (rule: Named): string => JSON.stringify(pairOf(rule));
    const denied = new Set(
      rules
        .filter(({ eft }) => eft === "deny")
        .flatMap(withAlternatives)
        .map(keyOf),
    );
    return permissionsFrom(
      allows.filter((it) => !denied.has(keyOf(it))).map(pairOf),
    ) as unknown as P;
  }
  // Each rule completes the request, and the whole policy decides it.
  const enforce = enforcerFor(model, rows, keys, options);
  const known = named(names.slice(0, given.length), given);
  const granted = allows
    .flatMap(withAlternatives)
    .map((rule) => ({ ...rule, ...known }))
    .filter((request) => enforce(...names.map((name) => request[name])));
  return permissionsFrom(granted.map(pairOf)) as unknown as P;
}

function named(names: readonly string[], values: readonly unknown[]): Named {
  return Object.fromEntries(names.map((name, place) => [name, values[place]]));
}

function enforcerFor(
  model: Model,
  rows: Rows,
  sections: Keys,
  { parseExpression, functions, onError }: PolicyParserOptions & ModelParserOptions,
): (...request: unknown[]) => boolean {
  const matcher = model.matchers[sections.m];
  if (!matcher || !parseExpression || parseExpression === ownParser)
    return compilePolicy(model, rows, { sections, functions, onError }).enforce;

  // The app's own parser matches each rule. The roles and the effect are still the engine's.
  const matches = parseExpression(matcher.text, sections.m, "matchers");
  const { r, p } = sections;
  const [names, columns] = [model.requests[r]!, model.policies[p]!];
  const args = [...names.map((it) => `${r}.${it}`), ...columns.map((it) => `${p}.${it}`)].map(
    (path): Syntax => ({ at: 0, kind: "path", path }),
  );
  const syntax: Syntax = { at: 0, kind: "call", name: "appMatcher", args };
  const calling = { ...model, matchers: { [sections.m]: { ...matcher, syntax } } };
  const appMatcher = (...values: unknown[]): boolean =>
    matches({
      ...inContext,
      [r]: named(names, values),
      [p]: named(columns, values.slice(names.length)),
    } as ModelContext);
  const options = { sections, functions: { ...functions, appMatcher }, onError };
  const inContext: Named = Object.fromEntries(
    new Program(calling, parsePolicy(model, rows), options, () => undefined).functions,
  );
  return compilePolicy(calling, rows, options).enforce;
}
