import type { AttributeDescription, Overview, ResourceDescription } from "../client.ts";
import { capitalized } from "../words.ts";

/** The text form's name for each row of a condition's tree: the record, then the related rows. */
export const ROW_NAMES = {
  record: "record",
  item1: "it",
  item2: "it2",
  item3: "it3",
  item4: "it4",
};

const NAMES = Object.values(ROW_NAMES);
const ORDINALS = ["first", "second", "third", "fourth"];

/** Something that a condition can read, under the name that its text form uses. */
export interface Operand extends Omit<AttributeDescription, "path"> {
  name: string;
  /** The heading that it is offered under. */
  group: string;
  /** Whether it is read from a record, and whether it can be compared with another that is. */
  isOfRow: boolean;
  isComparable: boolean;
}

/** A to-many relation: "its folder" has "grants". */
export interface List {
  name: string;
  holder: string;
  label: string;
  description?: string | undefined;
  resource: ResourceDescription;
}

/** An action on a record in reach: "edit its category". */
export interface Ability {
  /** As in the text form: `record.category.can('edit')`. */
  name: string;
  label: string;
  group: string;
  description?: string | undefined;
}

/** All that the builder offers at one depth of a condition. */
export interface Vocabulary {
  operands: Operand[];
  lists: List[];
  abilities: Ability[];
  /** How the innermost row is called: "it", "that grant". */
  row: string;
  /** The text form's name for the rows of a list that is opened here. */
  itemName: string;
  inside: (list: List) => Vocabulary;
}

interface Row {
  name: string;
  resource: ResourceDescription;
  words: string;
}

/** `resources` are those of the record, if the rule has one, and of each related row around. */
export function vocabularyOf(
  catalog: Overview["catalog"],
  resources: readonly ResourceDescription[],
): Vocabulary {
  // The nearest row is the likeliest to be wanted.
  const rows = resources
    .map((resource, at): Row => ({ name: NAMES[at]!, resource, words: rowInWords(resources, at) }))
    .reverse();
  const compares = resources[0]?.compares ?? "none";
  const isDeepest = resources.length === NAMES.length;
  const other = { group: "The person and the time", isOfRow: false, isComparable: false };
  return {
    operands: [
      ...rows.flatMap((row) => operandsOf(row, compares)),
      ...catalog.userAttributes.map((it) => ({
        ...it,
        ...other,
        name: `user.${it.path}`,
        label: `their ${it.label}`,
      })),
      { ...other, name: "now", label: "the time", type: "date", nullable: false },
      ...requestOperandsOf(catalog),
    ],
    lists: isDeepest ? [] : rows.flatMap((row) => listsOf(row, catalog)),
    abilities: rows.flatMap((row) => abilitiesOf(row, catalog, rows.length > 1)),
    row: rows[0]?.words ?? "it",
    itemName: NAMES[resources.length] ?? "",
    inside: ({ resource }) => vocabularyOf(catalog, [...resources, resource]),
  };
}

export function abilityName(row: string, action: string): string {
  return `${row}.can('${action}')`;
}

/** As the server's sentences have it. */
function rowInWords(resources: readonly ResourceDescription[], at: number): string {
  const { singular } = resources[at]!;
  if (at === 0) return resources.length === 1 ? "it" : `this ${singular}`;
  const alike = resources.flatMap((it, index) =>
    index > 0 && it.singular === singular ? [index] : [],
  );
  return alike.length === 1
    ? `that ${singular}`
    : `the ${ORDINALS[alike.indexOf(at)]} related ${singular}`;
}

function partOf({ words }: Row, label: string, ofRecord = "its"): string {
  return `${words === "it" ? ofRecord : `${words}’s`} ${label}`;
}

function operandsOf(row: Row, compares: ResourceDescription["compares"]): Operand[] {
  const { attributes, singular } = row.resource;
  const hasKey = (path: string): boolean =>
    attributes.some((it) => [`${path}Id`, `${path}_id`].includes(it.path));
  return (
    attributes
      // `categoryId` says all that `category` and `category.id` would.
      .filter(({ path }) => !hasKey(path.replace(/\.id$/, "")))
      .filter(({ json }) => !json || row.name === ROW_NAMES.record)
      .map((it) => ({
        ...it,
        name: `${row.name}.${it.path}`,
        label: partOf(row, it.label, "the"),
        group: capitalized(row.words === "it" ? `the ${singular}` : row.words),
        isOfRow: true,
        isComparable:
          !it.json &&
          it.type !== "relation" &&
          (compares === "all" || (compares === "own" && !it.list && !it.path.includes("."))),
      }))
  );
}

/** The request's context, and the facts about its tenant. */
function requestOperandsOf({ context, tenantFacts }: Overview["catalog"]): Operand[] {
  const operand = (kind: string, owner: string, it: AttributeDescription): Operand => ({
    ...it,
    name: it.path ? `${kind}.${it.path}` : kind,
    label: it.path ? `${owner}’s ${it.label}` : owner,
    group: capitalized(owner),
    isOfRow: false,
    isComparable: false,
  });
  // A request about personal records has no tenant, which a condition can ask.
  const itself: AttributeDescription = { path: "", label: "", type: "relation", nullable: true };
  const facts = tenantFacts.length > 0 ? [...tenantFacts, itself] : [];
  return [
    ...context.map((it) => operand("context", "the request", it)),
    ...facts.map((it) => operand("tenant", "the tenant", it)),
  ];
}

function listsOf(row: Row, { resources }: Overview["catalog"]): List[] {
  return row.resource.relations
    .filter(({ isToMany }) => isToMany)
    .map(({ path, label, description, through, resource }) => ({
      name: `${row.name}.${path}`,
      holder: through ? partOf(row, through) : row.words,
      label,
      description,
      resource: resources.find(({ name }) => name === resource)!,
    }));
}

function abilitiesOf(row: Row, { resources }: Overview["catalog"], isInside: boolean): Ability[] {
  const related = row.resource.relations
    .filter(({ isToMany }) => !isToMany)
    .map(({ path, label, through, resource }) => ({
      name: `${row.name}.${path}`,
      words: partOf(row, through ? `${through}’s ${label}` : label),
      resource: resources.find(({ name }) => name === resource)!,
    }));
  // The language refuses a question about the record itself from inside a related row.
  const targets = isInside && row.name === ROW_NAMES.record ? related : [row, ...related];
  return targets.flatMap(({ name, words, resource }) =>
    resource.actions
      .filter(({ onRecord, hasDecider }) => onRecord && !hasDecider)
      .map((action) => ({
        name: abilityName(name, action.name),
        label: `${action.label} ${words}`,
        group: capitalized(words === "it" ? `the ${resource.singular} itself` : words),
        description: action.description,
      })),
  );
}
