// What the app's client options and extensions do to a model. Prisma has no public way to ask.

interface Extensions {
  isEmpty(): boolean;
  getAllQueryCallbacks(model: string, operation: string): readonly unknown[];
  getAllModelExtensions(model: string): object | undefined;
  getAllComputedFields(model: string): Record<string, { needs: string[] }> | undefined;
}

interface Internals {
  _extensions?: Extensions;
  _globalOmit?: Record<string, Record<string, boolean | undefined> | undefined>;
  $parent?: object;
}

const MAX_EXTENSIONS = 1_000;

/** How many hooks and overriding methods an operation has, if that is known. `model` is as the client names it. */
export function customizationsOf(db: object, model: string, operation: string): number | undefined {
  const extensions = (db as Internals)._extensions;
  if (!extensions) return undefined;
  const overrides = operation in (extensions.getAllModelExtensions(model) ?? {});
  return extensions.getAllQueryCallbacks(model, operation).length + Number(overrides);
}

/** The fields that result extensions compute, each with the stored fields that it needs. */
export function computedFieldsOf(db: object, model: string): Map<string, readonly string[]> {
  const computed = (db as Internals)._extensions?.getAllComputedFields(model) ?? {};
  return new Map(Object.entries(computed).map(([name, { needs }]) => [name, needs]));
}

export function isOmittedByClient(db: object, model: string, field: string): boolean {
  return (db as Internals)._globalOmit?.[model]?.[field] === true;
}

/** The first of a client and those that it extends that is wanted. All are in the same transaction. */
function findParent<Client extends object>(
  db: Client,
  isWanted: (extensions: Extensions | undefined) => boolean,
): Client | undefined {
  let at: Internals | undefined = db;
  for (let step = 0; at && step < MAX_EXTENSIONS; step++, at = at.$parent) {
    if (isWanted(at._extensions)) return at as Client;
    if (at._extensions?.isEmpty() !== false) break;
  }
  return undefined;
}

export function withoutExtensions<Client extends object>(db: Client): Client {
  return findParent(db, (extensions) => extensions?.isEmpty() !== false) ?? db;
}

/** A transaction as `client` would have begun it, or nothing if it is of an unrelated client. */
export function asTransactionOf<Client extends object>(
  client: object,
  tx: Client,
): Client | undefined {
  return findParent(tx, (extensions) => extensions === (client as Internals)._extensions);
}
