import { readFile } from "node:fs/promises";
import { EnforceContext, FileAdapter, Model as CasbinModel, Util } from "casbin";
import { parsePolicy } from "../../casbin/parse-policy.ts";
import { isPatternFunction } from "../../casbin/patterns/built-ins.ts";
import { EFFECT_TEXTS, SECTIONS, type Model } from "../../core/model/model.ts";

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

export function isContext(value: unknown): boolean {
  return value instanceof EnforceContext;
}

/** Casbin's own pattern functions can hang, so their bounded twins take their place. */
export function builtInName(matches: object): string | undefined {
  const [name = ""] = Object.entries(Util).find(([, it]) => it === matches) ?? [
    (matches as { builtIn?: string }).builtIn,
  ];
  const plain = name.replace(/Func$/, "");
  return isPatternFunction(plain) ? plain : undefined;
}

/** Reads a policy file as `grantline check` does. Casbin still saves it. */
export class CheckedFile extends FileAdapter {
  constructor(
    path: string,
    private readonly parsed: Model,
    private readonly warn: (message: string) => void,
  ) {
    super(path);
  }

  override async loadPolicy({ model }: CasbinModel): Promise<void> {
    for (const { ptype, values } of parsePolicy(
      this.parsed,
      await readFile(this.filePath),
      this.warn,
    )) {
      model.get(ptype[0]!)!.get(ptype)!.policy.push(values);
    }
  }
}
