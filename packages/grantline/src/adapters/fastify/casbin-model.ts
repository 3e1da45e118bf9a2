import { readFileSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import {
  EnforceContext,
  FileAdapter,
  getDefaultFileSystem,
  Model as CasbinModel,
  setDefaultFileSystem,
  Util,
  type FileSystem,
} from "casbin";
import type { ModelDecision } from "../../casbin/compile-policy.ts";
import { parsePolicy } from "../../casbin/parse-policy.ts";
import { isPatternFunction } from "../../casbin/patterns/built-ins.ts";
import { EFFECT_TEXTS, SECTIONS, type Model } from "../../core/model/model.ts";
import { loadedModules } from "../loaded-modules.ts";

/** An app that uses `require` has a second copy of Casbin, with classes and state of its own. */
function casbinCopies(): (typeof OWN_CASBIN)[] {
  return [OWN_CASBIN, ...loadedModules(/\/casbin\/lib\/cjs\/index\.js$/)] as (typeof OWN_CASBIN)[];
}

const OWN_CASBIN = { getDefaultFileSystem, setDefaultFileSystem, Util };

/** Casbin's own classes cannot read or save a file until `newEnforcer` has run, and here it never does. */
export function giveCasbinFiles(): void {
  for (const casbin of casbinCopies()) {
    // Early releases use Node's files directly.
    if ("getDefaultFileSystem" in casbin && !casbin.getDefaultFileSystem())
      casbin.setDefaultFileSystem({ readFileSync, writeFileSync } as FileSystem);
  }
}

/** A model as Casbin's management calls and adapters need it, with no rows. */
export function casbinModelOf({
  requests,
  policies,
  roles,
  effects,
  matchers,
}: Model): CasbinModel {
  const model = new CasbinModel();
  for (const [key, names] of Object.entries({ ...requests, ...policies }))
    model.addDef(key[0]!, key, names.join(", "));
  for (const [key, count] of Object.entries(roles))
    model.addDef("g", key, count === 2 ? "_, _" : "_, _, _");
  for (const [key, effect] of Object.entries(effects)) model.addDef("e", key, EFFECT_TEXTS[effect]);
  for (const [key, { text }] of Object.entries(matchers)) model.addDef("m", key, text);
  return model;
}

export function modelTextOf({ model }: CasbinModel): string {
  return [...SECTIONS]
    .flatMap(([section, letter]) => [
      `[${section}]`,
      ...[...(model.get(letter) ?? [])].map(([key, { value }]) => `${key} = ${value}`),
    ])
    .join("\n");
}

export function rowsIn({ model }: CasbinModel): string[][] {
  return ["p", "g"].flatMap((letter) =>
    [...(model.get(letter) ?? [])].flatMap(([ptype, { policy }]) =>
      policy.map((values) => [ptype, ...values]),
    ),
  );
}

/** By its class's name, which another copy of Casbin shares and no parsed JSON can have. */
export function isContext(value: unknown): value is EnforceContext {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return value instanceof EnforceContext || prototype?.constructor?.name === "EnforceContext";
}

/** The same request, with a context that this copy of Casbin recognizes. */
export function withOwnContext(request: unknown[]): unknown[] {
  const [first] = request;
  return isContext(first)
    ? request.with(0, new EnforceContext(first.rType, first.pType, first.eType, first.mType))
    : request;
}

/** What stock Casbin's `enforceEx` said. */
export function decisionOf(allowed: boolean, values: readonly string[]): ModelDecision {
  return {
    allowed,
    ...(values.length > 0 && { rule: { line: 0, values, isDeny: values.includes("deny") } }),
  };
}

/** Casbin's own pattern functions can hang, so their bounded twins take their place. */
export function builtInName(matches: object): string | undefined {
  const all = casbinCopies().flatMap((casbin) => Object.entries(casbin.Util ?? {}));
  const [name = ""] = all.find(([, it]) => it === matches) ?? [
    (matches as { builtIn?: string }).builtIn,
  ];
  const plain = name.replace(/Func$/, "");
  return isPatternFunction(plain) ? plain : undefined;
}

/** Reads a policy file as `grantline check` does. Casbin still saves it. */
export class CheckedFile extends FileAdapter {
  constructor(
    path: string,
    /** Gives nothing once the app has put in a model of its own. */
    private readonly parsed: () => Model | undefined,
    private readonly warn: (message: string) => void,
  ) {
    super(path);
  }

  override async loadPolicy(into: CasbinModel): Promise<void> {
    const parsed = this.parsed();
    if (!parsed) return super.loadPolicy(into);
    for (const { ptype, values } of parsePolicy(parsed, await readFile(this.filePath), this.warn))
      into.model.get(ptype[0]!)!.get(ptype)!.policy.push(values);
  }
}
