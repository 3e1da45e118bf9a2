/** What a Prisma client knows of one of its models. */
export interface ModelDescription {
  table: string;
  /** Null where the connection decides. */
  namespace: string | null;
  /** The column of each scalar field. */
  columns: ReadonlyMap<string, string>;
  /** The type of each field, relations too. */
  types: ReadonlyMap<string, string>;
  /** The model behind each relation. */
  relations: ReadonlyMap<string, string>;
  /** The fields that a result extension computes. */
  computed: readonly string[];
}

// Prisma has no public way to ask for either.
interface ClientInternals {
  _runtimeDataModel?: {
    models: Record<
      string,
      {
        dbName?: string | null;
        schema?: string | null;
        fields: { name: string; kind: string; type: string; dbName?: string | null }[];
      }
    >;
  };
  _engineConfig?: { inlineSchema?: string };
  _extensions?: { getAllComputedFields?(model: string): object | undefined };
}

/** Whether this is a real Prisma client, and no stand-in. */
export function hasDataModel(db: object): boolean {
  return (db as ClientInternals)._runtimeDataModel !== undefined;
}

/** The text of the schema that a client was generated from. */
export function schemaTextOf(db: object): string {
  return (db as ClientInternals)._engineConfig?.inlineSchema ?? "";
}

const descriptions = new WeakMap<object, Map<string, ModelDescription>>();

/** Takes a model's name as in the schema, or as on the client. Gives nothing for a stand-in client. */
export function describeModel(db: object, name: string): ModelDescription | undefined {
  const known = descriptions.get(db) ?? new Map<string, ModelDescription>();
  const description = known.get(name) ?? readModel(db, name);
  if (description) descriptions.set(db, known.set(name, description));
  return description;
}

function readModel(db: object, name: string): ModelDescription | undefined {
  const { _runtimeDataModel: dataModel, _extensions: extensions } = db as ClientInternals;
  const models = dataModel?.models ?? {};
  const found = [name, name.charAt(0).toUpperCase() + name.slice(1)].find((it) => it in models);
  if (found === undefined) return undefined;
  const { dbName, schema, fields } = models[found]!;
  const scalars = fields.filter(({ kind }) => kind !== "object");
  const relations = fields.filter(({ kind }) => kind === "object");
  return {
    table: dbName ?? found,
    namespace: schema ?? null,
    columns: new Map(scalars.map((it) => [it.name, it.dbName ?? it.name])),
    types: new Map(fields.map((it) => [it.name, it.type])),
    relations: new Map(relations.map((it) => [it.name, it.type])),
    computed: Object.keys(extensions?.getAllComputedFields?.(found) ?? {}),
  };
}
