import type { Model } from "../../../core/catalog/data-model.ts";
import { quoted, suggest } from "../../../core/utilities/suggest.ts";
import { counted } from "../../output.ts";
import { Question, type Choice } from "../question.ts";
import { membershipsIn } from "./membership.ts";
import { modelNamed, singularWordsOf, wordsOf } from "./names.ts";
import {
  refersElsewhere,
  parentsOf,
  columnsReferringTo,
  isPassingChoice,
  pathsThroughParents,
  type Path,
} from "./paths.ts";

/** What the tenant is: a model, or only a column that several models have. */
export interface Tenant {
  model: Model | undefined;
  /** The words of the usual column's name, such as "team id". */
  column: string;
}

export interface TenantOptions {
  tenantModel?: string;
  /** `false` says that the app has no tenants, whatever its columns suggest. */
  tenantField?: string | false;
}

const LIKELY =
  /^(tenant|workspace|organi[sz]ation|org|team|space|company|account|household|store|shop)$/;
/** As often a plain record, so its model counts only with members or with several others under it. */
const POSSIBLE = /^(project|site|group)$/;
const OUTSIDE_SERVICE =
  /\b(slack|discord|git ?hub|git ?lab|linear|vercel|jira|notion|figma|apple|azure|microsoft|messaging|installation)\b/;

/** Throws a question if the schema suggests tenants and no flag says which. */
export function tenantOf(
  models: readonly Model[],
  user: Model | undefined,
  { tenantModel, tenantField }: TenantOptions,
): Tenant | undefined {
  if (tenantField === false) return undefined;
  const byField = tenantField === undefined ? undefined : tenantInField(models, tenantField);
  if (tenantModel !== undefined) {
    const model = modelNamed(models, tenantModel);
    if (model.key.length !== 1) throw new Error(`${model.name} needs a key of one field.`);
    return { ...tenantInModel(model), ...(byField && { column: byField.column }) };
  }
  if (byField) return byField;

  // A catalog that missed the tenants would let a role in one of them reach them all.
  const choices = candidatesIn(models, user);
  if (choices.length === 0) return undefined;
  throw new Question("This app seems to have tenants. Which is the tenant?", [
    ...choices,
    { flags: ["--no-tenant-field"], label: "it has none, and a role holds everywhere" },
  ]);
}

export function tenantInModel(model: Model): Tenant {
  return { model, column: `${singularWordsOf(model)} id` };
}

function tenantInField(models: readonly Model[], field: string): Tenant {
  const names = [...new Set(models.flatMap(({ fields }) => Object.keys(fields)))];
  if (!names.includes(field))
    throw new Error(`No model has a field ${quoted(field)}. ${suggest(field, names)}`);
  const model = models.find((target) =>
    models.some((it) => columnsReferringTo(it, target).includes(field)),
  );
  return { model, column: wordsOf(field) };
}

/** The columns of a model that could hold its tenant, the likeliest first. */
export function tenantColumnsOf(model: Model, tenant: Tenant): string[] {
  if (model === tenant.model) return [...model.key];
  const isOptional = (name: string): number => Number(!!model.fields[name]!.optional);
  const referring = tenant.model ? columnsReferringTo(model, tenant.model) : [];
  const usual = Object.keys(model.fields).filter(
    (it) =>
      wordsOf(it) === tenant.column &&
      (!tenant.model || referring.includes(it) || mayHoldKeyOf(tenant.model, model, it)),
  );
  const others = referring
    .filter((it) => !isPassingChoice(it))
    .sort((a, b) => isOptional(a) - isOptional(b));
  return [...new Set([...usual, ...others])].filter((it) => !model.fields[it]!.list);
}

/** A column with the usual name and no relation to the tenant may hold another service's id, as Slack's `teamId` does. */
function mayHoldKeyOf(tenant: Model, model: Model, column: string): boolean {
  const { type } = tenant.fields[tenant.key[0]!]!;
  const isTied = parentsOf(model).some(([, it]) => it.model === tenant.name && !it.optional);
  const isOfService =
    OUTSIDE_SERVICE.test(wordsOf(model.name)) && parentsOf(model).some(([, it]) => !it.optional);
  return (
    model.fields[column]!.type === type &&
    !refersElsewhere(model, column, tenant) &&
    !isTied &&
    !isOfService
  );
}

export interface Users {
  user: Model | undefined;
  /** Whether a user can be in several tenants, whatever their columns say. */
  isUserShared: boolean;
}

export function pathsToTenant(
  models: readonly Model[],
  tenant: Tenant,
  { user, isUserShared }: Users,
): Map<string, Path> {
  const owned = models.filter((it) => it !== user || !isUserShared);
  return pathsThroughParents(owned, user, (it) => tenantColumnsOf(it, tenant)[0]);
}

function candidatesIn(models: readonly Model[], user: Model | undefined): Choice[] {
  const coveredBy = (tenant: Tenant): number =>
    pathsToTenant(models, tenant, { user, isUserShared: false }).size;
  const membersOf = (tenant: Tenant): Model | undefined =>
    membershipsIn({ models, user }, (it) => tenantColumnsOf(it, tenant)[0], tenant.model)[0]?.model;
  const all = models.filter((it) => it !== user && it.key.length === 1).map(tenantInModel);
  const likely = all.filter((it) => {
    const [name, covered] = [singularWordsOf(it.model!), coveredBy(it)];
    if (covered < 2) return false;
    return LIKELY.test(name) || (POSSIBLE.test(name) && covered > 2) || membersOf(it);
  });
  // The level below a likely one, as a kitchen is in an organisation.
  const below = all.filter(
    (it) =>
      !likely.includes(it) &&
      likely.some(
        (above) =>
          columnsReferringTo(it.model!, above.model!).length > 0 &&
          coveredBy(it) > Math.max(2, coveredBy(above) / 2),
      ),
  );
  const fields = [...new Set(models.flatMap((it) => Object.keys(it.fields)))].filter((field) => {
    const [, noun = ""] = /^(.+) id$/.exec(wordsOf(field)) ?? [];
    const isNamed = (LIKELY.test(noun) && noun !== "account") || noun === "project";
    const hasModel = all.some((it) => it.column === wordsOf(field));
    return isNamed && !hasModel && !tenantInField(models, field).model;
  });

  return [
    ...[...likely, ...below].map((it) => [it, ["--tenant-model", it.model!.name]] as const),
    ...fields.map((it) => [tenantInField(models, it), ["--tenant-field", it]] as const),
  ]
    .sort(([a], [b]) => coveredBy(b) - coveredBy(a))
    .map(([tenant, flags]) => {
      const members = membersOf(tenant);
      const covers = `covers ${counted(coveredBy(tenant), "model")}`;
      return {
        flags: [...flags],
        label: covers + (members ? `, with members in ${members.name}` : ""),
      };
    });
}
