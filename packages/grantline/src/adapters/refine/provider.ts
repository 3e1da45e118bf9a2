import type { Authorizer } from "../../browser/client/authorizer.ts";
import { allTypes } from "../../core/snapshot/all-types.ts";
import { evaluatorOf, SOME_RECORD, type Evaluator } from "../../core/snapshot/evaluator.ts";
import type { Decision, Question, Snapshot } from "../../core/snapshot/format.ts";
import { readId } from "../../core/snapshot/read-id.ts";
import { askInBatches } from "./ask-in-batches.ts";

/** What a refine resource can say under `meta.grantline`. */
export interface ResourceMeta {
  /** Its name in the catalog. Default: its own. */
  resource?: string;
  /** The catalog's name for each of refine's actions. Default: the same, and `create` for `clone`. */
  actions?: Record<string, string>;
  /** For a page that the catalog does not cover, such as a dashboard. */
  public?: boolean;
}

interface CanParams {
  resource?: string | undefined;
  action: string;
  params?:
    | { id?: string | number; field?: string; record?: object; resource?: { meta?: object } }
    | undefined;
}

interface Buttons {
  enableAccessControl?: boolean;
  hideIfUnauthorized?: boolean;
}

/** refine's `AccessControlProvider`, which this package need not import. */
export interface AccessControlProvider {
  can: (params: CanParams) => Promise<{ can: boolean; reason?: string }>;
  options: { buttons: Buttons };
  /** Stops following the authorizer. */
  dispose: () => void;
}

/** What `createAccessControlProvider` takes. */
export interface ProviderOptions {
  authorizer: Authorizer<Snapshot>;
  /** The one in refine's `options.reactQuery.clientConfig`. Its answers are asked for again on each change. */
  queryClient: {
    invalidateQueries: (filter: { queryKey: string[] }) => unknown;
    cancelQueries: (filter: { queryKey: string[] }) => PromiseLike<unknown>;
  };
  /** Calls `authz.ask`, for a check that has a record's id and needs more of it. Without it, those are denied. */
  ask?: (questions: Question[]) => Promise<Decision[]>;
  buttons?: Buttons;
}

const UNCHECKED = { can: false, reason: "Access could not be checked." };
const ANSWERS = { queryKey: ["access"] };

/** Lets refine's `useCan`, `<CanAccess>`, menus and buttons decide from a snapshot. */
export function createAccessControlProvider({
  authorizer,
  queryClient,
  ask,
  buttons,
}: ProviderOptions): AccessControlProvider {
  const askServer = ask && askInBatches(ask);
  let evaluate: Evaluator;
  let wasLoading = true;
  const dispose = authorizer.subscribe(() => {
    evaluate = evaluatorOf(authorizer.grants, allTypes);
    // An answer that is still on its way would otherwise be taken for fresh.
    if (!wasLoading)
      void queryClient.cancelQueries(ANSWERS).then(() => queryClient.invalidateQueries(ANSWERS));
    wasLoading = authorizer.status === "loading";
  });

  async function decide(
    action: string,
    resource: string,
    { id, record, field }: NonNullable<CanParams["params"]>,
  ): Promise<Decision | undefined> {
    const at = (subject: unknown): Decision =>
      evaluate(action, resource, subject, field, Date.now());
    const onSome = at(SOME_RECORD);
    const entry = authorizer.grants?.actions[`${resource}.${action}`];
    const key = readId(entry?.key && record, entry?.key) ?? id ?? readId(record, undefined);
    const isOnRecord = !!entry?.reads;
    if (!onSome.allowed || (isOnRecord && key === undefined && !record)) return onSome;
    // A row that lacks what a rule reads, or an id from a URL where the column is a number, goes to the server.
    const local = at(record ?? (entry?.key ? {} : { id }));
    if (local.code !== "pending" && local.code !== "bad-record") return local;
    return askServer?.({ action, resource, field, ...(isOnRecord && { id: key }) });
  }

  return {
    dispose,
    options: { buttons: { enableAccessControl: true, hideIfUnauthorized: false, ...buttons } },
    async can({ resource: name = "", action: asked, params = {} }) {
      const meta = (params.resource?.meta as { grantline?: ResourceMeta } | undefined)?.grantline;
      if (meta?.public === true) return { can: true };
      if (authorizer.status === "loading") await authorizer.ready;
      const resource = meta?.resource ?? name;
      const renamed =
        meta?.actions && Object.hasOwn(meta.actions, asked) ? meta.actions[asked] : undefined;
      const action = renamed ?? usualActionFor(asked, authorizer.grants, resource);
      if (asked === "field" && typeof params.field !== "string")
        return { can: false, reason: 'The action "field" needs params.field.' };
      // On a page about one record, refine passes its id even for a new one.
      const decision = await decide(
        action,
        resource,
        action === "create" ? { field: params.field } : params,
      );
      return decision
        ? { can: decision.allowed, ...(decision.reason && { reason: decision.reason }) }
        : UNCHECKED;
    },
  };
}

/** Two of refine's actions are not a catalog's: `clone` creates, and `field` sees. */
function usualActionFor(asked: string, snapshot: Snapshot | null, resource: string): string {
  if (asked !== "field") return asked === "clone" ? "create" : asked;
  const found = Object.entries(snapshot?.actions ?? {}).find(
    ([key, { hideable }]) => hideable && key.startsWith(`${resource}.`),
  );
  return found?.[0].slice(resource.length + 1) ?? "show";
}
