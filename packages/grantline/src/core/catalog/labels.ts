import { groupBy } from "../utilities/group-by.ts";
import { quoted, suggest } from "../utilities/suggest.ts";
import { refuse, type RecordShape } from "./define/record-shape.ts";

/** By name: a label, or an object with a label and a description. */
type LabelsByName = Readonly<Record<string, string | { label?: string; description?: string }>>;

/** What people read in place of a resource's names. Write each as it stands inside a sentence. */
export interface LabelsDefinition {
  /** The records, in the plural: "blog posts". Default: the resource's name, in words. */
  label?: string;
  /** One record: "blog post". Default: the label, without its plural ending. */
  singular?: string;
  /** Help text in the console. */
  description?: string;
  /** For the resource's actions, fields and relations. An action's label is a verb. */
  labels?: { actions?: LabelsByName; fields?: LabelsByName; relations?: LabelsByName };
}

export interface Label {
  label: string;
  description?: string;
}

export interface Labels extends Label {
  singular: string;
  actions: ReadonlyMap<string, Label>;
  /** Also by path, for what is inside a field. */
  fields: ReadonlyMap<string, Label>;
  relations: ReadonlyMap<string, Label>;
}

type Given = ReadonlyMap<string, Partial<Label>>;

const KINDS = ["actions", "fields", "relations"] as const;

export function readLabels(
  name: string,
  definition: LabelsDefinition,
  shape: RecordShape & { actions: readonly string[] },
): Labels {
  checkOptions(name, "labels", definition.labels ?? {}, KINDS);
  for (const option of ["label", "singular", "description"] as const)
    checkText(name, option, definition[option]);
  const names = { actions: shape.actions, ...namesIn(shape) };
  const [actions, fields, relations] = KINDS.map((kind) =>
    readGiven(name, kind, definition.labels?.[kind] ?? {}, names[kind]),
  ) as [Given, Given, Given];

  // A relation and its key are one thing to a reader, so a label for either serves both.
  const keys = [...shape.foreignKeys].filter(([it]) => shape.links.get(it)?.from.length === 1);
  const ofRelations = new Map(keys.map(([relation, key]) => [key, relations.get(relation)]));
  const ofKeys = new Map(keys.map(([relation, key]) => [relation, fields.get(key)]));

  const { label = nameInWords(name), description } = definition;
  return {
    label,
    singular: definition.singular ?? singularOf(label, shape.model?.name),
    ...(description !== undefined && { description }),
    actions: withDefaults(name, names.actions, (it) => actions.get(it), verbInWords),
    fields: withDefaults(
      name,
      names.fields,
      (it) => ({ ...ofRelations.get(it), ...fields.get(it) }),
      (path) => fieldInWords(path.split(".").at(-1)!),
    ),
    relations: withDefaults(
      name,
      names.relations,
      (it) => ({ ...ofKeys.get(it), ...relations.get(it) }),
      nameInWords,
    ),
  };
}

/** "created at" for `createdAt`. */
function nameInWords(name: string): string {
  const words = name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, "$1$3 $2$4")
    .replace(/[_-]+/g, " ");
  return words.trim().toLowerCase() || name;
}

/** "owner" for `ownerId`, and "teams" for `teamIds`. */
export function fieldInWords(name: string): string {
  return nameInWords(name).replace(/(?<=\S) id(s?)$/, "$1");
}

export function verbInWords(action: string): string {
  return action === "show" ? "see" : nameInWords(action);
}

function singularOf(label: string, model: string | undefined): string {
  const ofModel = model && nameInWords(model);
  if (ofModel && (label === `${ofModel}s` || label === `${ofModel}es`)) return ofModel;
  const singular = label.replace(/ies$/, "y").replace(/(?<=ss|sh|ch|x)es$|(?<!s)s$/, "");
  return singular === label ? (ofModel ?? label) : singular;
}

function namesIn({ fields, links, relations, attributes }: RecordShape): {
  fields: string[];
  relations: string[];
} {
  // What is behind a relation to a resource takes that resource's labels.
  const inner = [...attributes.keys()].filter(
    (path) => path.includes(".") && !relations.has(path.split(".")[0]!),
  );
  return {
    fields: [...fields, ...inner],
    relations: [...new Set([...links.keys(), ...relations.keys()])],
  };
}

function readGiven(
  resource: string,
  kind: (typeof KINDS)[number],
  given: LabelsByName,
  known: readonly string[],
): Given {
  return new Map(
    Object.entries(given).map(([name, value]) => {
      if (!known.includes(name)) {
        const problem = `${quoted(name)} has a label, and is not one of its ${kind}.`;
        refuse(resource, `${problem} ${suggest(name, known)}`);
      }
      const where = `labels.${kind}.${name}`;
      const entry = typeof value === "object" && value !== null ? value : { label: value };
      checkOptions(resource, where, entry, ["label", "description"]);
      for (const text of Object.values(entry)) checkText(resource, where, text);
      return [name, entry];
    }),
  );
}

/** Two names that read the same could be mistaken for each other in a rule. */
function withDefaults(
  resource: string,
  names: readonly string[],
  given: (name: string) => Partial<Label> | undefined,
  inWords: (name: string) => string,
): Map<string, Label> {
  const wanted = (name: string): string => given(name)?.label ?? inWords(name);
  const place = (name: string, label: string): string => name.replace(/[^.]*$/, () => label);
  const alike = groupBy(names, (name) => place(name, wanted(name)));
  const taken = new Map<string, string>();
  return new Map(
    names.map((name) => {
      const isShared = alike.get(place(name, wanted(name)))!.length > 1;
      const { label = isShared ? name.split(".").at(-1)! : inWords(name), description } =
        given(name) ?? {};
      const other = taken.get(place(name, label));
      if (other !== undefined)
        refuse(resource, `${quoted(other)} and ${quoted(name)} would both read ${quoted(label)}.`);
      taken.set(place(name, label), name);
      return [name, { label, ...(description !== undefined && { description }) }];
    }),
  );
}

function checkOptions(resource: string, where: string, of: object, known: readonly string[]): void {
  for (const option of Object.keys(of).filter((it) => !known.includes(it)))
    refuse(resource, `\`${where}\` has no option ${quoted(option)}. ${suggest(option, known)}`);
}

function checkText(resource: string, where: string, text: unknown): void {
  if (text !== undefined && (typeof text !== "string" || text.trim() === ""))
    refuse(resource, `\`${where}\` must be text, and not empty.`);
}
